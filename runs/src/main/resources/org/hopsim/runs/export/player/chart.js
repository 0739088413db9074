// @ts-check
"use strict";

/** These line the chart up with the slider under it. */
const CHART_LEFT = 52;
const CHART_RIGHT = 8;
const MOST_BARS = 100;

/** Delivery over time, and the counts up to a time. */
class DeliveryChart {
  /**
   * @param {Recording} recording
   * @param {(time: number) => void} seek
   */
  constructor(recording, seek) {
    this.recording = recording;
    this.canvas = /** @type {HTMLCanvasElement} */ (byId("chart"));
    this.colours = ["delivered", "dropped", "pending"].map(colour);
    this.ink = colour("ink");
    this.soft = colour("soft");
    this.bars = this.makeBars();
    this.peak = Math.max(...this.bars.map((bar) => sumOf(bar.rates, 0, 3))) || 1;
    this.canvas.onpointerdown = this.canvas.onpointermove = (event) => {
      const part = (event.offsetX - CHART_LEFT) / (this.canvas.clientWidth - CHART_LEFT - CHART_RIGHT);
      if (event.buttons) seek(recording.from + part * (recording.to - recording.from));
    };
  }

  makeBars() {
    const { run: { times }, deliveries } = this.recording;
    const width = Math.ceil((times.length - 1) / MOST_BARS);
    const bars = [];
    for (let first = 1; first < times.length; first += width) {
      const end = Math.min(times.length, first + width);
      const [from, to] = [times[first - 1], times[end - 1]];
      const [made, delivered, pending] =
        [deliveries.made, deliveries.madeAndDelivered, deliveries.madeAndPending]
          .map((counts) => sumOf(counts, first, end));
      const rates = [delivered, made - delivered - pending, pending].map((count) => count / (to - from));
      bars.push({ from, to, rates });
    }
    return bars;
  }

  /** @param {number} time */
  draw(time) {
    const { from, to } = this.recording;
    const pen = freshPen(this.canvas);
    const [top, floor] = [6, this.canvas.clientHeight - 17];
    const width = this.canvas.clientWidth - CHART_LEFT - CHART_RIGHT;
    /** @param {number} at */
    const xOf = (at) => CHART_LEFT + (width * (at - from)) / (to - from);
    for (const bar of this.bars) {
      let y = floor;
      pen.globalAlpha = bar.from < time ? 1 : 0.45;
      bar.rates.forEach((rate, fate) => {
        const height = ((floor - top) * rate) / this.peak;
        pen.fillStyle = this.colours[fate];
        pen.fillRect(xOf(bar.from), (y -= height), Math.max(1, xOf(bar.to) - xOf(bar.from) - 1), height);
      });
    }
    pen.globalAlpha = 1;
    pen.fillStyle = this.soft;
    pen.fillRect(CHART_LEFT, floor, width, 1);
    pen.textAlign = "right";
    pen.fillText(grouped(Number(this.peak.toPrecision(3))), CHART_LEFT - 8, top + 6);
    pen.fillText("0", CHART_LEFT - 8, floor + 2);
    const tick = roundBelow(((to - from) * 170) / Math.max(170, width));
    for (let i = Math.ceil(from / tick); i * tick <= to; i++) {
      pen.textAlign = xOf(i * tick) > CHART_LEFT + width - 20 ? "right" : "center";
      pen.fillText(`${Number((i * tick).toFixed(9))} s`, xOf(i * tick), floor + 14);
    }
    pen.fillStyle = this.ink;
    pen.fillRect(xOf(time) - 1, 0, 2, floor);
    this.showCounts(this.recording.momentAt(time) + 1);
  }

  /** @param {number} moments how many have passed */
  showCounts(moments) {
    const { deliveries } = this.recording;
    const sent = sumOf(deliveries.made, 0, moments);
    const delivered = sumOf(deliveries.delivered, 0, moments);
    const drops = deliveries.dropped
      .map(({ reason, counts }) => ({ reason, count: sumOf(counts, 0, moments) }))
      .filter(({ count }) => count > 0);
    const dropped = drops.reduce((sum, { count }) => sum + count, 0);
    byId("sent").textContent = grouped(sent);
    byId("delivered").textContent = grouped(delivered);
    byId("dropped").textContent = grouped(dropped);
    byId("under-way").textContent = grouped(sent - delivered - dropped);
    byId("reasons").textContent = drops.map(({ reason, count }) => `${reason} ${grouped(count)}`).join(" · ");
  }
}

/**
 * @param {number[]} numbers
 * @param {number} first
 * @param {number} end the first index that is left out
 */
function sumOf(numbers, first, end) {
  let sum = 0;
  for (let i = first; i < end; i++) sum += numbers[i];
  return sum;
}
