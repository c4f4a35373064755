/** @import { Story } from "./story.js" */
/** @import { Timing } from "./timing.js" */
import { svg, through } from "../common/dom.js";
import { bounds } from "./bounds.js";
import { latencyText } from "./timing.js";

/** @typedef {{x: number, y: number}} Point in tablet counts */

/**
 * @typedef {object} Reading
 * @property {number} mmPerCount
 * @property {{label: string, outline: Point[][], lastStroke: number}[]} figures
 * @property {{path: Point[], headAtStart: boolean, headAtEnd: boolean}[]} lines
 * @property {Point[][]} leftover
 * @property {Story} story
 */

const HEAD_MM = 3.5;

/**
 * The shapes of the clean copy, in millimetres.
 * @param {Reading} reading
 * @param {Timing | null} timing whose latencies are written under the figures' names
 */
export function cleanCopy({ mmPerCount, figures, lines, leftover }, timing) {
  /** @param {Point[]} path */
  const inMm = (path) => path.map(({ x, y }) => [x * mmPerCount, y * mmPerCount]);
  const timed = [...(timing?.figures ?? [])];
  return [
    ...leftover.map((path) => svg("path", { class: "leftover", d: through(inMm(path)) })),
    ...lines.map(({ path, headAtStart, headAtEnd }) =>
      svg(
        "g",
        { class: "line" },
        svg("path", { d: through(inMm(path)) }),
        ...(headAtStart ? [head(inMm(path))] : []),
        ...(headAtEnd ? [head(inMm(path).reverse())] : []),
      ),
    ),
    ...figures.map(({ label, outline, lastStroke }) => {
      const paths = outline.map(inMm);
      const [x, y] = middle(paths.flat());
      const index = timed.findIndex((one) => one.lastStroke === lastStroke && one.label === label);
      const [own] = index < 0 ? [] : timed.splice(index, 1);
      const look = `latency ${own?.late ? "bad" : "good"}`;
      return svg(
        "g",
        { class: "figure" },
        svg("path", { d: paths.map(through).join("") }),
        svg("text", { class: "name", x, y: y - 0.8 }, label),
        svg("text", { class: look, x, y: y + 4.2 }, own ? latencyText(own) : ""),
      );
    }),
  ];
}

/** @param {number[][]} points */
function middle(points) {
  const { left, top, width, height } = bounds(points);
  return [left + width / 2, top + height / 2];
}

/** @param {number[][]} path from the tip backward */
function head(path) {
  const [x, y] = path[0];
  const behind = path.find((point) => Math.hypot(point[0] - x, point[1] - y) >= HEAD_MM) ?? path[1];
  const degrees = (Math.atan2(behind[1] - y, behind[0] - x) * 180) / Math.PI;
  const transform = `translate(${x} ${y}) rotate(${degrees})`;
  return svg("path", { class: "head", transform, d: `M0.5 0L${HEAD_MM} 1.3v-2.6z` });
}
