/** @import { Fork } from "./scan.js" */
import { set, svg } from "../common/dom.js";

const COLUMN = 50;
const BOX = 38;
const ROW = 24;
const LEAST_WIDTH = 420;
const MOST_PASSED = 5;

/**
 * Draws the way through the tree from left to right, with the branches not taken below it.
 * @param {Element} surface
 * @param {Fork[]} path
 * @param {string | null} answer
 * @returns {(found: number, isComplete: boolean) => void} lights the way as points are found
 */
export function drawTree(surface, path, answer) {
  const others = path.flatMap((fork, depth) =>
    passedBy(fork).map((way, row) => node(way.test, depth + 1, row + 1, way.digits)),
  );
  const ways = path.map((fork) => fork.ways[fork.taken]);
  const taken = [
    node("start", 0, 0, ""),
    ...ways.map((way, depth) => node(way.test, depth + 1, 0, way.digits)),
    node(answer === null ? "reject" : `= ${answer}`, path.length + 1, 0, answer ?? ""),
  ];
  const width = Math.max(LEAST_WIDTH, (path.length + 2) * COLUMN);

  set(surface, { viewBox: `-1 -1 ${width} ${(MOST_PASSED + 1) * ROW}` }).replaceChildren(
    ...others,
    ...taken,
  );
  return (found, isComplete) =>
    taken.forEach((shape, depth) => {
      const isReached = isComplete || Math.min(depth, path.length) <= found;
      set(shape, { class: isReached ? "taken reached" : "taken" });
    });
}

/** @param {Fork} fork */
function passedBy({ ways, taken }) {
  const others = ways.filter((_, i) => i !== taken);
  const rest = others.length > MOST_PASSED ? others.splice(MOST_PASSED - 1) : [];
  const digits = [...new Set(rest.flatMap((way) => [...way.digits]))].sort().join("");
  return rest.length ? [...others, { test: `+${rest.length}`, digits }] : others;
}

/**
 * @param {string} test
 * @param {number} depth
 * @param {number} row
 * @param {string} digits
 */
function node(test, depth, row, digits) {
  const half = (COLUMN - BOX) / 2;
  return svg(
    "g",
    { transform: `translate(${depth * COLUMN} ${row * ROW})` },
    svg("title", {}, digits ? `leads to ${[...digits].join(", ")}` : test),
    svg("path", { d: depth === 0 ? "" : `M0 9h${-half}v${-row * ROW}h${-half}` }),
    svg("rect", { width: BOX, height: 18, rx: 4 }),
    svg("text", { x: BOX / 2, y: 13 }, test),
  );
}
