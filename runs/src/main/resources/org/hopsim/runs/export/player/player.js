// @ts-check
"use strict";

const SPEEDS = [0.001, 0.01, 0.1, 0.25, 0.5, 1, 2, 5, 10, 30, 100, 1000, 10000];

/** Keeps the time, and ties the controls to the views. */
class Player {
  constructor() {
    this.recording = new Recording();
    this.time = this.recording.from;
    this.chosen = -1;
    this.playing = false;
    this.drawnAt = 0;
    this.drawPending = false;
    this.map = new NetworkMap(this.recording, () => this.redraw(), (node) => this.choose(node));
    this.chart = new DeliveryChart(this.recording, (time) => this.seek(time));
    this.inspector = new Inspector(this.recording);
    this.describe();
    this.listen();
    this.draw();
  }

  describe() {
    const { run, from, to } = this.recording;
    document.title = `hopsim ${run.id}`;
    byId("run-id").textContent = run.id;
    byId("summary").textContent = [
      run.protocol,
      `${grouped(run.names.length)} routers`,
      `${grouped(run.destinations.length)} flows`,
      `seed ${run.seed}`,
      `${from} s to ${to} s`,
    ].join(" · ");
    byId("notes").textContent = `${run.notes.join(" ")} Counts and the chart are never thinned.`;
    if (run.map.byContacts) byId("link-label").textContent = "in contact";
    else if (run.map.wired) byId("link-label").textContent = "wired or in range";
    Object.assign(byId("scrub"), { min: from, max: to });
    // Real time, unless the range would then be over in a blink or take more than five minutes.
    const span = to - from;
    const usual = span < 2 ? span / 10 : Math.max(1, span / 300);
    const speed = SPEEDS.find((candidate) => candidate >= usual) ?? SPEEDS[SPEEDS.length - 1];
    byId("speed").append(...SPEEDS.map((each) => new Option(`${each}×`, String(each), false, each === speed)));
  }

  listen() {
    byId("play").onclick = () => this.setPlaying(!this.playing);
    byId("scrub").oninput = () => this.seek(inputById("scrub").valueAsNumber);
    byId("find").oninput = () => {
      this.chosen = this.recording.run.names.indexOf(inputById("find").value);
      this.redraw();
    };
    byId("speed").onchange = byId("legend").onchange = window.onresize = () => this.redraw();
    document.onkeydown = (event) => {
      if (event.target !== document.body && event.target !== byId("scrub")) return;
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (step) this.seek(this.time + step * this.speed());
      else if (event.key === " ") this.setPlaying(!this.playing);
      else return;
      event.preventDefault();
    };
  }

  speed() {
    return Number(inputById("speed").value);
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    if (playing && this.time >= this.recording.to) this.time = this.recording.from;
    this.playing = playing;
    this.drawnAt = performance.now();
    byId("play").textContent = playing ? "Pause" : "Play";
    this.redraw();
  }

  /** @param {number} time */
  seek(time) {
    this.time = Math.max(this.recording.from, Math.min(this.recording.to, time));
    this.redraw();
  }

  /** @param {number} node -1 for none */
  choose(node) {
    this.chosen = node;
    inputById("find").value = this.recording.run.names[node] ?? "";
    this.redraw();
  }

  redraw() {
    if (this.drawPending) return;
    this.drawPending = true;
    requestAnimationFrame(() => {
      this.drawPending = false;
      if (this.playing) this.advance();
      this.draw();
    });
  }

  advance() {
    const now = performance.now();
    // A hidden tab gets no frames, and should not leap ahead when it is shown again.
    this.seek(this.time + Math.min(0.25, (now - this.drawnAt) / 1000) * this.speed());
    this.drawnAt = now;
    if (this.time >= this.recording.to) this.setPlaying(false);
  }

  draw() {
    inputById("scrub").valueAsNumber = this.time;
    byId("clock").textContent = `${this.time.toFixed(this.speed() < 0.1 ? 4 : 2)} s`;
    this.map.draw(this.time, this.speed(), this.chosen);
    this.chart.draw(this.time);
    this.inspector.show(this.time, this.chosen);
  }
}

const player = new Player();
