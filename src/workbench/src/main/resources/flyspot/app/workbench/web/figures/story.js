/** @import { Point } from "./clean-copy.js" */
import { counted, find, html, part, set, svg, through } from "../common/dom.js";
import { bounds } from "./bounds.js";

/** @typedef {{number: number, arrivalMs: number, bytes: string, x: number, y: number, down: boolean}} Report */
/** @typedef {{number: number, from: Point, to: Point, curve: number, earlier: boolean}} Segment */

/**
 * @typedef {object} Story what one stroke set off
 * @property {number} stroke
 * @property {number} reportCount
 * @property {Report[]} reports
 * @property {Point[]} vertices
 * @property {Segment[]} segments
 * @property {Point[][]} loops
 * @property {string[]} steps
 * @property {number[]} results
 */

const WIDTH = 260;
const HEIGHT = 190;
const MARGIN = 22;

/** @param {Story} story */
export function showStory(story) {
  part("report-count").textContent = counted(story.reportCount, "report");
  part("reports").replaceChildren(
    line("th", ["ms", "bytes", "x", "y", "pen"]),
    ...story.reports.flatMap(({ number, arrivalMs, bytes, x, y, down }, i) => [
      ...(i > 0 && number > story.reports[i - 1].number + 1 ? [line("td", ["", "…"])] : []),
      line("td", [Math.round(arrivalMs), bytes, x, y, down ? "↓" : "↑"]),
    ]),
  );
  part("steps").replaceChildren(
    ...story.steps.map((step, i) =>
      html("li", { class: story.results.includes(i) ? "result" : "" }, step),
    ),
  );
  const isLoop = story.segments.length === 0 && story.loops.length > 0;
  part("segment-kind").textContent = isLoop ? "tuned traces a loop" : "lines and arcs";
  drawSegments(story);
}

/**
 * @param {"th" | "td"} tag
 * @param {(string | number)[]} values
 */
function line(tag, values) {
  return html("tr", {}, ...values.map((value) => html(tag, {}, String(value))));
}

/** @param {Story} story */
function drawSegments({ vertices, segments, loops }) {
  const all = [...vertices, ...loops.flat(), ...segments.flatMap(({ from, to }) => [from, to])];
  const { left, top, width, height } = bounds(all.map(({ x, y }) => [x, y]));
  const scale = Math.min(1, (WIDTH - 2 * MARGIN) / width, (HEIGHT - 2 * MARGIN) / height);
  /** @param {Point} point */
  const place = ({ x, y }) => [
    WIDTH / 2 + (x - left - width / 2) * scale,
    HEIGHT / 2 + (y - top - height / 2) * scale,
  ];
  const shapes = segments.map((one) => drawSegment(one, place(one.from), place(one.to)));
  // Of names that would overlap, the latest segment's is kept.
  /** @type {(shape: {x: number, y: number}, index: number) => boolean} */
  const isLegible = ({ x, y }, index) =>
    shapes
      .slice(index + 1)
      .every((later) => Math.abs(later.x - x) > 26 || Math.abs(later.y - y) > 12);
  set(find("#segments", SVGElement), { viewBox: `0 0 ${WIDTH} ${HEIGHT}` }).replaceChildren(
    ...loops.slice(-1).map((loop) => svg("path", { class: "loop", d: through(loop.map(place)) })),
    svg("path", { class: "sampled", d: vertices.length ? through(vertices.map(place)) : "" }),
    ...(segments.length ? [] : vertices.map(place)).map(([cx, cy]) =>
      svg("circle", { cx, cy, r: 2 }),
    ),
    ...shapes.map(({ shape }) => shape),
    ...shapes.filter(isLegible).map(({ name, x, y }) => svg("text", { x, y: y + 4 }, name)),
  );
}

/**
 * The recognizer keeps only which way an arc bends, so all are drawn with the same bulge.
 * @param {Segment} segment
 * @param {number[]} from
 * @param {number[]} to
 */
function drawSegment({ number, curve, earlier }, [x1, y1], [x2, y2]) {
  /** @param {number} bulge */
  const beside = (bulge) => [
    (x1 + x2) / 2 + curve * bulge * (y2 - y1),
    (y1 + y2) / 2 - curve * bulge * (x2 - x1),
  ];
  const [x, y] = beside(0.25);
  const shape = svg(
    "g",
    { class: earlier ? "earlier" : "own" },
    svg("path", { d: `M${x1} ${y1}Q${beside(0.5).join(" ")} ${x2} ${y2}` }),
    svg("circle", { cx: x1, cy: y1, r: 2.5 }),
    svg("circle", { cx: x2, cy: y2, r: 2.5 }),
  );
  return { shape, name: `L${number}`, x, y };
}
