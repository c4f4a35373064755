import { set, svg } from "../common/dom.js";

/** A 1 is also bolder than a 0, for those who cannot tell the two greens apart. */
const WIDTH_OF_HIGH = 3;

/**
 * Draws all wires that look alike as one path. That takes a fraction of the time of giving each of
 * thousands of nets its colour. The nets' own shapes stay, unseen, to be clicked on.
 */
export class WireLayer {
  element = svg("g", { class: "wires" });
  /** The lines of each net, and the dots at its junctions. */
  #shapes;

  /** @param {Element[]} nets */
  constructor(nets) {
    this.#shapes = nets.flatMap((net, index) =>
      [...net.querySelectorAll("path")].map((path) => {
        const { d, ...own } = Object.fromEntries(
          [...path.attributes].map(({ name, value }) => [name, value]),
        );
        const width = net.getAttribute("stroke-width");
        const look = width ? { "stroke-width": width, ...own } : own;
        return { index, d, look, key: JSON.stringify(look) };
      }),
    );
    this.paint([]);
  }

  /** @param {string[]} levels one for each net; a net without one has the colour of the parts */
  paint(levels) {
    /** @type {Map<string, {level: string, look: Record<string, string>, d: string}>} */
    const alike = new Map();
    for (const { index, d, look, key } of this.#shapes) {
      const level = levels[index] ?? "bus";
      const sum = alike.get(level + key) ?? { level, look, d: "" };
      alike.set(level + key, sum);
      sum.d += d;
    }
    this.element.replaceChildren(
      ...[...alike.values()].map(({ level, look, d }) =>
        set(svg("path", level === "1" ? { "stroke-width": WIDTH_OF_HIGH } : {}), {
          ...look,
          d,
          "data-level": level,
        }),
      ),
    );
  }
}
