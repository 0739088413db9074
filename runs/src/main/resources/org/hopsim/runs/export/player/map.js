// @ts-check
"use strict";

const FLOW_COLOURS = ["#1f66d0", "#8e44c9", "#0f9aa8", "#d1569b", "#4f9a2c", "#8a6238", "#4a4fb8"];
const MAP_MARGIN = 34;
const MOST_LINKS_DRAWN = 15000;

/** Draws the network at a time, and lets the user zoom, move and pick a router. */
class NetworkMap {
  /**
   * @param {Recording} recording
   * @param {() => void} changed
   * @param {(node: number) => void} picked
   */
  constructor(recording, changed, picked) {
    this.recording = recording;
    this.canvas = /** @type {HTMLCanvasElement} */ (byId("map"));
    this.colours = Object.fromEntries(
      ["ink", "soft", "link", "pending", "accent", "dropped", "buffer", "ground"].map((name) =>
        [name, colour(name)]));
    this.zoom = 1;
    this.shift = { x: 0, y: 0 };
    this.pixelsPerMetre = 1;
    this.radius = 4;
    this.x = new Float32Array(recording.run.names.length);
    this.y = new Float32Array(recording.run.names.length);
    /** @type {{moment: Moment | null, pairs: number[]}} */
    this.links = { moment: null, pairs: [] };
    this.listen(changed, picked);
  }

  /**
   * @param {() => void} changed
   * @param {(node: number) => void} picked
   */
  listen(changed, picked) {
    const { canvas } = this;
    let dragged = 0;
    canvas.onpointerdown = (event) => {
      dragged = 0;
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => {
      const node = this.nodeAt(event);
      canvas.style.cursor = node < 0 ? "grab" : "pointer";
      canvas.title = this.recording.run.names[node] ?? "";
      dragged += event.buttons && Math.abs(event.movementX) + Math.abs(event.movementY);
      if (event.buttons && dragged > 4) {
        this.shift = { x: this.shift.x + event.movementX, y: this.shift.y + event.movementY };
        changed();
      }
    };
    canvas.onclick = (event) => dragged <= 4 && picked(this.nodeAt(event));
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      const zoom = Math.min(200, Math.max(1, this.zoom * (event.deltaY < 0 ? 1.2 : 1 / 1.2)));
      const x = event.offsetX - canvas.clientWidth / 2;
      const y = event.offsetY - canvas.clientHeight / 2;
      const growth = zoom / this.zoom;
      this.shift = { x: x + (this.shift.x - x) * growth, y: y + (this.shift.y - y) * growth };
      this.zoom = zoom;
      changed();
    }, { passive: false });
    byId("fit").onclick = () => {
      this.zoom = 1;
      this.shift = { x: 0, y: 0 };
      changed();
    };
  }

  /**
   * The node under the pointer, or -1.
   * @param {MouseEvent} event
   */
  nodeAt(event) {
    let nearest = -1;
    let reach = 14;
    this.x.forEach((x, node) => {
      const distance = Math.hypot(x - event.offsetX, this.y[node] - event.offsetY);
      if (distance < reach) [nearest, reach] = [node, distance];
    });
    return nearest;
  }

  /**
   * @param {number} time
   * @param {number} speed simulated seconds per second, which sets how long marks linger
   * @param {number} chosen a node, or -1
   */
  draw(time, speed, chosen) {
    const pen = freshPen(this.canvas);
    const moment = this.place(time);
    /** @param {string} layer */
    const shows = (layer) => inputById("show-" + layer).checked;
    if (shows("links")) this.drawLinks(pen, moment);
    if (chosen >= 0) this.drawRange(pen, chosen);
    if (shows("buffers")) this.drawBuffers(pen, moment);
    if (shows("routes")) this.drawRoutes(pen, moment);
    this.drawNodes(pen, moment, chosen);
    if (shows("packets")) this.drawPackets(pen, time, 0.4 * speed);
    if (shows("drops")) this.drawDrops(pen, time, 1.2 * speed);
    this.drawScale(pen);
    byId("fit").hidden = this.zoom === 1 && !this.shift.x && !this.shift.y;
  }

  /**
   * Works out where each node is on the canvas, and returns the moment in force.
   * @param {number} time
   */
  place(time) {
    const { run, moments } = this.recording;
    const { clientWidth, clientHeight } = this.canvas;
    const index = this.recording.momentAt(time);
    const now = moments[index];
    const next = moments[index + 1] ?? now;
    const part = next === now ? 0 : (time - run.times[index]) / (run.times[index + 1] - run.times[index]);
    const scale = this.zoom * Math.max(1e-9, Math.min(
      (clientWidth - 2 * MAP_MARGIN) / Math.max(1, run.map.width),
      (clientHeight - 2 * MAP_MARGIN) / Math.max(1, run.map.height)));
    const left = (clientWidth - run.map.width * scale) / 2 + this.shift.x;
    const bottom = (clientHeight + run.map.height * scale) / 2 + this.shift.y;
    for (let node = 0; node < this.x.length; node++) {
      // A node that is switched over may jump, and must not be seen to glide.
      const along = now.on[node] === next.on[node] ? part : 0;
      this.x[node] = left + (now.x[node] + along * (next.x[node] - now.x[node])) * run.map.unit * scale;
      this.y[node] = bottom - (now.y[node] + along * (next.y[node] - now.y[node])) * run.map.unit * scale;
    }
    this.pixelsPerMetre = scale;
    this.radius = Math.max(2, Math.min(5.5, (60 * this.zoom) / Math.sqrt(this.x.length)));
    return now;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Moment} moment
   */
  drawLinks(pen, moment) {
    if (this.links.moment !== moment) this.links = { moment, pairs: this.recording.linksOf(moment) };
    const { pairs } = this.links;
    const every = Math.ceil(pairs.length / 2 / MOST_LINKS_DRAWN);
    pen.strokeStyle = this.colours.link;
    // Lines of one device pixel take a much faster path through the renderer.
    pen.lineWidth = 1 / devicePixelRatio;
    pen.beginPath();
    for (let i = 0; i < pairs.length; i += 2) {
      if ((pairs[i] + pairs[i + 1]) % every === 0) {
        pen.moveTo(this.x[pairs[i]], this.y[pairs[i]]);
        pen.lineTo(this.x[pairs[i + 1]], this.y[pairs[i + 1]]);
      }
    }
    pen.stroke();
    if (every > 1) {
      pen.fillStyle = this.colours.soft;
      pen.fillText(`about 1 link in ${every} is drawn`, 18, 20);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} node
   */
  drawRange(pen, node) {
    pen.fillStyle = this.colours.accent;
    pen.globalAlpha = 0.07;
    const { range, byContacts, radioless } = this.recording.run.map;
    if (!byContacts && !radioless.includes(node)) {
      disc(pen, this.x[node], this.y[node], range * this.pixelsPerMetre).fill();
    }
    pen.globalAlpha = 1;
    pen.strokeStyle = this.colours.accent;
    pen.lineWidth = 2;
    disc(pen, this.x[node], this.y[node], this.radius + 4).stroke();
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Moment} moment
   */
  drawBuffers(pen, moment) {
    moment.held.forEach((held, node) => {
      if (held === 0) return;
      const radius = this.radius + 2 + Math.min(26, 0.3 * this.radius * Math.sqrt(held));
      pen.fillStyle = this.colours.buffer;
      pen.globalAlpha = 0.45;
      disc(pen, this.x[node], this.y[node], radius).fill();
      pen.globalAlpha = 1;
      if (this.radius > 4) {
        pen.fillStyle = "#8a5a00";
        pen.fillText(String(held), this.x[node] + radius + 2, this.y[node] + 12);
      }
    });
  }

  /**
   * A square marks the destination, and a dotted line leads to it from a route that falls short.
   * @param {CanvasRenderingContext2D} pen
   * @param {Moment} moment
   */
  drawRoutes(pen, moment) {
    pen.lineJoin = "round";
    for (const [flow, ...path] of moment.routes) {
      const last = path[path.length - 1];
      const destination = this.recording.run.destinations[flow];
      pen.strokeStyle = FLOW_COLOURS[flow % FLOW_COLOURS.length];
      pen.globalAlpha = 0.7;
      pen.lineWidth = this.radius > 3 ? 3 : 2;
      pen.beginPath();
      path.forEach((node) => pen.lineTo(this.x[node], this.y[node]));
      pen.stroke();
      pen.lineWidth = 1.5;
      const side = 2 * this.radius + 7;
      pen.strokeRect(this.x[destination] - side / 2, this.y[destination] - side / 2, side, side);
      if (last !== destination) {
        pen.setLineDash([2, 5]);
        pen.beginPath();
        [last, destination].forEach((node) => pen.lineTo(this.x[node], this.y[node]));
        pen.stroke();
        pen.setLineDash([]);
      }
    }
    pen.globalAlpha = 1;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Moment} moment
   * @param {number} chosen
   */
  drawNodes(pen, moment, chosen) {
    const { run, selected } = this.recording;
    pen.lineWidth = 1.3;
    pen.strokeStyle = this.colours.pending;
    moment.on.forEach((on, node) => {
      const [x, y] = [this.x[node], this.y[node]];
      if (x < -50 || y < -50 || x > pen.canvas.width + 50 || y > pen.canvas.height + 50) return;
      const shade = selected.has(node) ? this.colours.ink : this.colours.pending;
      pen.fillStyle = on ? shade : this.colours.ground;
      disc(pen, x, y, on ? this.radius : this.radius - 0.7).fill();
      if (!on) pen.stroke();
      if (this.radius > 5 || node === chosen) {
        pen.fillStyle = on ? shade : this.colours.pending;
        const name = run.names[node].slice(0, 24);
        const room = this.canvas.clientWidth - pen.measureText(name).width - 2;
        const left = x + this.radius + 4;
        pen.fillText(name, x < this.canvas.clientWidth ? Math.min(left, room) : left, y - this.radius - 1);
      }
    });
  }

  /**
   * A real hop is too quick to see, so each is drawn slowly, from the time that it ended.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} time
   * @param {number} span
   */
  drawPackets(pen, time, span) {
    pen.strokeStyle = "#fff";
    pen.lineWidth = 1;
    this.recording.hops.recent(time, span, (from, to, flow, age) => {
      pen.fillStyle = FLOW_COLOURS[flow % FLOW_COLOURS.length];
      const x = this.x[from] + age * (this.x[to] - this.x[from]);
      const y = this.y[from] + age * (this.y[to] - this.y[from]);
      disc(pen, x, y, Math.max(2.8, 0.75 * this.radius)).fill();
      pen.stroke();
    });
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} time
   * @param {number} span
   */
  drawDrops(pen, time, span) {
    pen.strokeStyle = this.colours.dropped;
    pen.lineWidth = 2.5;
    this.recording.drops.recent(time, span, (_from, node, _flow, age) => {
      const [x, y, arm] = [this.x[node], this.y[node], this.radius + 4];
      pen.globalAlpha = 1 - age;
      pen.beginPath();
      for (const slope of [arm, -arm]) {
        pen.moveTo(x - arm, y - slope);
        pen.lineTo(x + arm, y + slope);
      }
      pen.stroke();
    });
    pen.globalAlpha = 1;
  }

  /** @param {CanvasRenderingContext2D} pen */
  drawScale(pen) {
    if (this.recording.run.map.byContacts) return;
    const metres = roundBelow(120 / this.pixelsPerMetre);
    const y = this.canvas.clientHeight - 12;
    pen.fillStyle = this.colours.soft;
    pen.fillRect(18, y, metres * this.pixelsPerMetre, 2);
    pen.fillText(`${grouped(metres)} m`, 18, y - 5);
  }
}

/**
 * Begins a circle, to be filled or stroked.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 */
function disc(pen, x, y, radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  return pen;
}
