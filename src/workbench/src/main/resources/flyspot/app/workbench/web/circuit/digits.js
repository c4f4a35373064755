/** @import { MarkedPoint } from "../common/frame.js" */
import { counted, html, part, svg } from "../common/dom.js";
import { chips, drawFrame, mark } from "../common/frame.js";
import { term } from "../common/terms.js";

/** @typedef {{points: MarkedPoint[], paper: string | null, tuned: string | null}} Reading */
/** @typedef {{rows: string[], expected: Reading, actual: Reading | null, trouble: string}} Comparison */

/** @param {Comparison} comparison */
export function showComparison({ rows, expected, actual, trouble }) {
  showReading(part("expected"), rows, expected, "missed by the circuit");
  if (actual) {
    showReading(part("actual"), rows, actual, "that the table does not give");
  } else {
    part("actual").replaceChildren(html("p", {}, `No digit can be read. ${trouble}`));
  }
}

/**
 * @param {Element} container
 * @param {string[]} rows
 * @param {Reading} reading
 * @param {string} surplusMeans
 */
function showReading(container, rows, { points, paper, tuned }, surplusMeans) {
  const frame = svg("svg", { class: "frame", role: "img", "aria-label": "Frame with points" });
  drawFrame(frame, rows).append(...points.map(mark));
  const surplus = points.filter((point) => point.surplus).length;
  const legend = surplus ? `Broken outline: ${counted(surplus, "point")} ${surplusMeans}.` : "";
  container.replaceChildren(
    frame,
    html(
      "div",
      {},
      answer("paper", paper),
      answer("tuned", tuned),
      html("div", { class: "sequence" }, ...chips(points)),
      html("p", { class: "hint" }, legend),
    ),
  );
}

/**
 * @param {string} method
 * @param {string | null} label
 */
function answer(method, label) {
  const words = [
    html("b", {}, term(method)),
    html("span", { class: "hint" }, label ? "" : "rejected"),
  ];
  const digit = html("output", { "data-method": method }, label ?? "?");
  return html("div", { class: "answer" }, digit, html("span", {}, ...words));
}
