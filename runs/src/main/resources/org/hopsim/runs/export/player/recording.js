// @ts-check
"use strict";

/**
 * @typedef {{left: number, bottom: number, width: number, height: number, unit: number,
 *   range: number, byContacts: boolean, wired: boolean, radioless: number[]}} MapScale
 * @typedef {{id: string, protocol: string, seed: string, names: string[], selected: number[],
 *   destinations: number[], times: number[], tableMoments: number[], map: MapScale,
 *   notes: string[]}} Run
 * @typedef {{x: number[], y: number[], on: number[], held: number[], linked: number[],
 *   cut: number[], routes: number[][]}} Moment
 * @typedef {{made: number[], madeAndDelivered: number[], madeAndPending: number[],
 *   delivered: number[], dropped: {reason: string, counts: number[]}[]}} Deliveries
 * @typedef {{title: string, columns: string[], size: number, rows: string[][]}} Table
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {number} count */
const grouped = (count) => count.toLocaleString("en");

/** @param {string} name a variable of the style sheet */
const colour = (name) => getComputedStyle(document.body).getPropertyValue("--" + name);

/**
 * The largest of 1, 2, 5, 10 and so on that is no more than the limit.
 * @param {number} limit
 */
function roundBelow(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

/**
 * How many of some rising numbers are no more than the limit.
 * @param {ArrayLike<number>} rising
 * @param {number} limit
 */
function countUpTo(rising, limit) {
  let low = 0;
  for (let high = rising.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Clears a canvas, and makes one unit a CSS pixel on any screen.
 * @param {HTMLCanvasElement} canvas
 */
function freshPen(canvas) {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
  pen.font = "11px system-ui, sans-serif";
  return pen;
}

/** @param {string} kind */
function dataOf(kind) {
  return Array.from(document.querySelectorAll("script." + kind), (element) =>
    JSON.parse(element.textContent ?? ""));
}

/** Hops or drops, in time order. */
class Marks {
  /** @param {number[]} packed four numbers each: microseconds since the last, two nodes, flow */
  constructor(packed) {
    let micros = 0;
    this.packed = packed;
    this.times = Float64Array.from({ length: packed.length / 4 }, (_, i) =>
      (micros += packed[4 * i]) / 1e6);
  }

  /**
   * Visits those of the last span, or the latest of them if they are too many to draw.
   * @param {number} time
   * @param {number} span
   * @param {(from: number, to: number, flow: number, age: number) => void} visit age is 0 to 1
   */
  recent(time, span, visit) {
    const end = countUpTo(this.times, time);
    for (let i = Math.max(countUpTo(this.times, time - span), end - 1500); i < end; i++) {
      const { packed } = this;
      visit(packed[4 * i + 1], packed[4 * i + 2], packed[4 * i + 3], (time - this.times[i]) / span);
    }
  }
}

/** The data that this page carries. */
class Recording {
  constructor() {
    /** @type {Run} */
    this.run = dataOf("run")[0];
    /** @type {Moment[]} */
    this.moments = dataOf("moment");
    /** @type {Deliveries} */
    this.deliveries = dataOf("deliveries")[0];
    this.hops = new Marks(dataOf("hops")[0]);
    this.drops = new Marks(dataOf("drops")[0]);
    this.selected = new Set(this.run.selected);
    this.from = this.run.times[0];
    this.to = this.run.times[this.run.times.length - 1];
  }

  /**
   * The latest moment at or before a time. A slider rounds its value, hence the allowance.
   * @param {number} time
   */
  momentAt(time) {
    return Math.max(0, countUpTo(this.run.times, time + 1e-9) - 1);
  }

  /**
   * Pairs of nodes that are in contact, wired, or on and in range, one pair after another.
   * @param {Moment} moment
   */
  linksOf({ x, y, on, linked, cut }) {
    if (this.run.map.byContacts) return linked;
    const radioless = new Set(this.run.map.radioless);
    const down = new Set(cut.map((node, i) => node * x.length + cut[i ^ 1]));
    const range = this.run.map.range / this.run.map.unit;
    const nodes = x.map((_, node) => node).filter((node) => on[node] && !radioless.has(node));
    nodes.sort((a, b) => x[a] - x[b]);
    const links = [...linked];
    for (let i = 0; i < nodes.length; i++) {
      const a = nodes[i];
      for (let j = i + 1; j < nodes.length && x[nodes[j]] - x[a] <= range; j++) {
        const b = nodes[j];
        const near = (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 <= range ** 2;
        if (near && !down.has(a * x.length + b)) links.push(a, b);
      }
    }
    return links;
  }

  /**
   * @param {number} moment
   * @param {number} node
   * @returns {Promise<Table[] | null>} null if they were not kept
   */
  async tablesOf(moment, node) {
    const packed = document.getElementById(`tables-${moment}-${node}`)?.textContent;
    if (!packed) return null;
    const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  }
}
