// @ts-check
"use strict";

/**
 * @param {string} tag
 * @param {...(Node | string)} content strings stay text
 */
function element(tag, ...content) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

/** @param {string} text */
function remark(text) {
  return Object.assign(element("span", text), { className: "remark" });
}

/** The panel about the chosen router. */
class Inspector {
  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
    this.shown = "";
    /** @type {Set<string> | null} the titles of unfolded tables; at first, the first one's */
    this.unfolded = null;
  }

  /**
   * @param {number} time
   * @param {number} node -1 for none
   */
  show(time, node) {
    const { run, moments } = this.recording;
    if (node < 0) {
      byId("router").textContent = "Click a router on the map for its tables.";
      byId("tables").replaceChildren();
      this.shown = "";
      return;
    }
    const index = this.recording.momentAt(time);
    const { x, y, on, held } = moments[index];
    const place = [run.map.left + x[node] * run.map.unit, run.map.bottom + y[node] * run.map.unit];
    const where = run.map.byContacts ? "" : ` at (${place.map(Math.round).join(", ")}) m`;
    byId("router").replaceChildren(
      element("b", run.names[node]),
      ` is ${on[node] ? "on" : "off"}${where},`,
      ` with ${grouped(held[node])} buffered`);
    const kept = run.tableMoments[Math.max(0, countUpTo(run.tableMoments, index) - 1)];
    const wanted = `${kept}-${node}`;
    if (this.shown !== wanted) {
      this.shown = wanted;
      this.recording.tablesOf(kept, node).then((tables) => {
        if (this.shown === wanted) this.list(tables, run.times[kept], run.names[node]);
      });
    }
  }

  /**
   * @param {Table[] | null} tables
   * @param {number} time
   * @param {string} name
   */
  list(tables, time, name) {
    const word = /^[\w.-]+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
    const command = `hopsim replay ${this.recording.run.id} --tables ${word} --at ${time}s`;
    if (!tables?.length) {
      byId("tables").replaceChildren(
        remark(tables ? "Its protocol shows no tables." : `Its tables are not on this page: ${command}`));
      return;
    }
    const unfolded = (this.unfolded ??= new Set([tables[0].title]));
    const cut = tables.some((table) => table.rows.length < table.size);
    byId("tables").replaceChildren(
      remark(`Tables as of ${time} s.${cut ? ` For all rows: ${command}` : ""}`),
      ...tables.map((table) => this.foldable(table, unfolded)));
  }

  /**
   * @param {Table} table
   * @param {Set<string>} unfolded
   */
  foldable({ title, columns, size, rows }, unfolded) {
    const count = `${rows.length < size ? `first ${rows.length} of ` : ""}${grouped(size)}`;
    const details = document.createElement("details");
    details.append(element("summary", title, remark(`${count} ${size === 1 ? "row" : "rows"}`)));
    // A table of thousands of rows is laid out only for those who ask.
    const fill = () => {
      if (!details.open || details.childElementCount > 1) return;
      const grid = element("table", element("tr", ...columns.map((cell) => element("th", cell))));
      rows.forEach((row) => grid.append(element("tr", ...row.map((cell) => element("td", cell)))));
      details.append(grid);
    };
    details.open = unfolded.has(title);
    details.ontoggle = () => {
      if (details.open) unfolded.add(title);
      else unfolded.delete(title);
      fill();
    };
    fill();
    return details;
  }
}
