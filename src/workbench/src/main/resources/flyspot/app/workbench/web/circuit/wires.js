/** @typedef {number[]} Piece a level or upright line: x and y of its top left end, then of the other */

/** @param {Element} net */
export function piecesOf(net) {
  const outline = net.querySelector("path")?.getAttribute("d") ?? "";
  return [...outline.matchAll(/M(-?\d+) (-?\d+)L(-?\d+) (-?\d+)/g)].map((piece) =>
    piece.slice(1).map(Number),
  );
}

/**
 * A piece's ends, each as "x,y".
 * @param {Piece} piece
 */
export const endsOf = ([x1, y1, x2, y2]) => [`${x1},${y1}`, `${x2},${y2}`];

/** Some points, of which those on a piece can be found quickly. */
export class Points {
  /** @type {Map<string, number[]>} for each row and column, the places along it */
  #lines = new Map();
  #all;

  /** @param {string[]} points as "x,y" */
  constructor(points) {
    this.#all = new Set(points);
    for (const point of this.#all) {
      const [x, y] = point.split(",").map(Number);
      append(this.#lines, `row ${y}`, x);
      append(this.#lines, `column ${x}`, y);
    }
  }

  /** @param {string} point */
  has(point) {
    return this.#all.has(point);
  }

  /**
   * A piece, cut at each of the points that lie on it.
   * @param {Piece} piece
   */
  cut([x1, y1, x2, y2]) {
    const isLevel = y1 === y2;
    const [from, to] = isLevel ? [x1, x2] : [y1, y2];
    const line = this.#lines.get(isLevel ? `row ${y1}` : `column ${x1}`) ?? [];
    const stops = [from, ...line.filter((at) => from < at && at < to).sort((a, b) => a - b), to];
    return stops
      .slice(1)
      .map((at, i) => (isLevel ? [stops[i], y1, at, y1] : [x1, stops[i], x1, at]));
  }
}

/**
 * The pieces of a net that lie between some of its ports, without the branches that lead elsewhere.
 * @param {Piece[]} net
 * @param {Points} ports
 */
export function between(net, ports) {
  const ends = new Points(net.flatMap(endsOf));
  const kept = new Set(
    net.flatMap((piece) => ends.cut(piece)).flatMap((piece) => ports.cut(piece)),
  );
  /** @type {Map<string, Piece[]>} */
  const meeting = new Map();
  kept.forEach((piece) => endsOf(piece).forEach((end) => append(meeting, end, piece)));
  const open = [...meeting.keys()];
  for (const end of open) {
    const left = meeting.get(end)?.filter((piece) => kept.has(piece)) ?? [];
    if (left.length === 1 && !ports.has(end)) {
      kept.delete(left[0]);
      open.push(...endsOf(left[0]));
    }
  }
  return [...kept];
}

/**
 * @template T
 * @param {Map<string, T[]>} lists
 * @param {string} key
 * @param {T} item
 */
function append(lists, key, item) {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(item);
}
