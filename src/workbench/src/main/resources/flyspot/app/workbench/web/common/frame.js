import { html, set, svg } from "./dom.js";

/** @typedef {{kind: string, x: number, y: number, h: number, surplus: boolean}} MarkedPoint */

const MOST_CHIPS = 18;

/**
 * Draws a frame, a unit for each cell, with a margin for points just past its edge.
 * @param {Element} surface
 * @param {string[]} rows of # for ink
 * @returns {Element} an empty layer above the cells
 */
export function drawFrame(surface, rows) {
  const side = rows.length;
  const cells = rows.flatMap((row, y) =>
    [...row.matchAll(/#+/g)].map((run) => `M${run.index} ${y}h${run[0].length}v1H${run.index}z`),
  );
  const lines = Array.from({ length: side + 1 }, (_, i) => `M${i} 0V${side}M0 ${i}H${side}`);
  const layer = svg("g");
  set(surface, { viewBox: `-1 -1 ${side + 3} ${side + 3}` }).replaceChildren(
    svg("rect", { class: "blank", width: side, height: side }),
    svg("path", { class: "cells", d: cells.join("") }),
    svg("path", { class: "lines", d: lines.join("") }),
    layer,
  );
  return layer;
}

/**
 * A point's letter on the frame. A surplus one is hollow, with a broken outline.
 * @param {MarkedPoint} point
 */
export function mark({ kind, x, y, h, surplus }) {
  return svg(
    "g",
    {
      class: surplus ? "mark surplus" : "mark",
      "data-kind": kind,
      transform: `translate(${x + 0.5} ${y + 0.5})`,
    },
    svg("title", {}, `${kind} at column ${x}, row ${y}, with h = ${h}`),
    svg("circle", { r: 1.3 }),

    svg("text", { y: 0.6 }, kind),
  );
}

/**
 * The points in the paper's notation, such as Q(0) W(1).
 * @param {MarkedPoint[]} points
 * @param {number} [found] how many of them the scan has reached
 */
export function chips(points, found = points.length) {
  const shown = points.slice(0, MOST_CHIPS).map(({ kind, h, surplus }, i) => {
    const classes = `chip ${surplus ? "surplus" : ""} ${i < found ? "" : "ahead"}`;
    return html("span", { class: classes, "data-kind": kind }, `${kind}(${h})`);
  });
  const more = points.length - shown.length;
  return more > 0 ? [...shown, html("span", { class: "hint" }, `and ${more} more`)] : shown;
}

/**
 * One of the detector's two cells.
 * @param {number | string} ink 0 or 1
 */
export const cell = (ink) => html("span", { class: "cell", "data-ink": ink }, String(ink));
