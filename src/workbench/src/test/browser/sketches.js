// Synthetic strokes for the tests and the benchmark. None of them is one of the pages' samples.

/**
 * A stroke through corners, with a point every few units as a moving hand gives them.
 * @param {string} corners such as "0 0, 10 0"
 * @param {number} [step]
 */
export function stroke(corners, step = 8) {
  const points = corners.split(",").map((pair) => pair.trim().split(" ").map(Number));
  const between = points.slice(1).flatMap(([x, y], i) => {
    const [fromX, fromY] = points[i];
    const count = Math.ceil(Math.hypot(x - fromX, y - fromY) / step);
    const parts = Array.from({ length: count }, (_, k) => (k + 1) / count);
    return parts.map((part) => [fromX + part * (x - fromX), fromY + part * (y - fromY)]);
  });
  return [points[0], ...between];
}

/**
 * A plain PBM file of strokes on a pad of 100 units. Unlike a screenshot, it is the same whatever
 * the layout and the theme.
 * @param {number[][][]} strokes
 */
export function picture(strokes) {
  const [side, pixelsPerUnit, radius] = [200, 2, 5];
  const dots = strokes.flatMap((points) => stroke(points.map((p) => p.join(" ")).join(), 1));
  const pixels = Array.from({ length: side * side }, (_, i) => {
    const [x, y] = [i % side, Math.floor(i / side)];
    return Number(
      dots.some(
        ([u, v]) => (x - pixelsPerUnit * u) ** 2 + (y - pixelsPerUnit * v) ** 2 < radius ** 2,
      ),
    );
  });
  return `P1 ${side} ${side}\n${pixels.join("\n")}\n`;
}

export const ZERO = [stroke("52 12, 34 20, 26 46, 30 76, 48 88, 68 76, 74 46, 68 20, 52 12", 30)];
export const SEVEN = [stroke("24 18, 76 16, 56 52, 44 88", 30)];

/** 本 */
export const BOOK = [
  "12 32, 88 30",
  "50 8, 50 94",
  "48 33, 33 57, 9 76",
  "52 33, 68 57, 92 74",
  "33 75, 68 75",
].map((corners) => stroke(corners, 30));

export const BOX = [stroke("30 40, 100 41, 99 80", 20), stroke("30 41, 31 80, 100 80", 20)];
export const ARROW = [stroke("102 60, 158 60", 20), stroke("151 55, 159 60, 151 65", 20)];
export const DIAMOND = [stroke("195 35, 161 60, 195 86, 230 60, 196 35", 20)];
export const CHART = [...BOX, ...ARROW, ...DIAMOND];

const BOXES = Array.from({ length: 16 }, (_, i) => [
  10 + 35 * (i % 8),
  105 + 36 * Math.floor(i / 8),
]);
const PARTS = ["h28", "m28 0v24", "m0 24h28", "v24"].concat(
  [3, 9, 15, 21].map((x) => `m${x} 14l1 -4l1 4l1 -3l1 3`),
);
const PATHS = BOXES.flatMap(([x, y]) => PARTS.map((part) => `<path d="M${x} ${y}${part}"/>`));

/** An SVG file of 128 strokes, for the lower half of the sheet: 16 boxes with writing in them. */
export const BUSY_PAGE = `<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="180mm"
  viewBox="0 0 297 180" fill="none" stroke="black">${PATHS.join("")}</svg>`;
