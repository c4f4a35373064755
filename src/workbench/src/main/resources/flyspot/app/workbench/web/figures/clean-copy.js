/** @import { Story } from "./story.js" */
/** @import { TimedFigure, Timing } from "./timing.js" */
import { svg, through } from "../common/dom.js";
import { bounds } from "./bounds.js";
import { latencyText } from "./timing.js";

/** @typedef {{x: number, y: number}} Point in tablet counts */

/**
 * @typedef {object} Reading
 * @property {number} mmPerCount
 * @property {{label: string, outline: Point[][], lastStroke: number, bubbles: number}[]} figures
 * @property {{path: Point[], headAtStart: boolean, headAtEnd: boolean}[]} lines
 * @property {Point[][]} leftover
 * @property {Story} story
 */

const HEAD_MM = 3.5;
const LETTER_MM = 2.7;
const LINE_MM = 5;

/**
 * The shapes of the clean copy, in millimetres.
 * @param {Reading} reading
 * @param {Timing | null} timing whose latencies are written under the figures' names
 */
export function cleanCopy({ mmPerCount, figures, lines, leftover }, timing) {
  /** @param {Point[]} path */
  const inMm = (path) => path.map(({ x, y }) => [x * mmPerCount, y * mmPerCount]);
  const handwriting = leftover.flatMap(inMm);
  const timed = [...(timing?.figures ?? [])];
  return [
    svg("path", { class: "leftover", d: leftover.map(inMm).map(through).join("") }),
    ...lines.map(({ path, headAtStart, headAtEnd }) =>
      svg(
        "g",
        { class: "line" },
        svg("path", { d: through(inMm(path)) }),
        ...(headAtStart ? [head(inMm(path))] : []),
        ...(headAtEnd ? [head(inMm(path).reverse())] : []),
      ),
    ),
    ...figures.map(({ label, outline, lastStroke, bubbles }) => {
      const paths = outline.map(inMm);
      const name = label + (["", " + bubble"][bubbles] ?? ` + ${bubbles} bubbles`);

      const index = timed.findIndex((one) => one.lastStroke === lastStroke && one.label === label);
      const [own] = index < 0 ? [] : timed.splice(index, 1);

      return svg(
        "g",
        { class: "figure" },
        svg("path", { d: paths.map(through).join("") }),
        caption(name, own, paths.flat(), handwriting),
      );
    }),
  ];
}

/**
 * A figure's name and latency: inside it, or above it where there is writing or too little room.
 * @param {string} label
 * @param {TimedFigure | undefined} timed
 * @param {number[][]} outline
 * @param {number[][]} handwriting
 */
function caption(label, timed, outline, handwriting) {
  const { left, top, width, height } = bounds(outline);
  const [x, y] = [left + width / 2, top + height / 2];
  const isFree =
    width > LETTER_MM * Math.max(label.length, "100 ms ✓".length) &&
    height > 3 * LINE_MM &&
    !handwriting.some(([px, py]) => Math.abs(px - x) < width / 2 && Math.abs(py - y) < height / 2);
  const look = `latency ${timed?.late ? "bad" : "good"}`;
  return svg(
    "text",
    isFree ? { x, y: y - 0.8 } : { class: "above", x: left, y: Math.max(LINE_MM, top - 2) },
    svg("tspan", { class: "name" }, label),
    svg(
      "tspan",
      { class: look, ...(isFree ? { x, dy: LINE_MM } : { dx: 1.5 }) },
      timed ? latencyText(timed) : "",
    ),
  );
}

/** @param {number[][]} path from the tip backward */
function head(path) {
  const [x, y] = path[0];
  const behind = path.find((point) => Math.hypot(point[0] - x, point[1] - y) >= HEAD_MM) ?? path[1];
  const degrees = (Math.atan2(behind[1] - y, behind[0] - x) * 180) / Math.PI;
  const transform = `translate(${x} ${y}) rotate(${degrees})`;
  return svg("path", { class: "head", transform, d: `M0.5 0L${HEAD_MM} 1.3v-2.6z` });
}
