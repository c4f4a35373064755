/** @import { Feeders, Use } from "./types.js" */
import { set, svg } from "../common/dom.js";
import { levelOf, write } from "./values.js";
import { WireLayer } from "./wire-layer.js";
import { Points, between, endsOf, piecesOf } from "./wires.js";

/** The parts that show the value at their own place, as wires do. */
const SHOWING = ["Pin", "Probe", "Tunnel", "Clock", "LED", "Button"];
const JOINING = ["Tunnel", "Splitter"];
const LABEL_GAP = 6;

/** @typedef {{at: string, sign: string, look: string}} Marker */

/**
 * One circuit's schematic, with what the page draws on it. All that changes at a step is in an SVG
 * of its own above the rest, since a browser paints every element of an SVG again if one changes.
 */
export class Picture {
  #still;
  #halo = svg("g", { class: "halo" });
  #wires;
  #numbers = svg("g", { class: "numbers" });
  #markers = svg("g", { class: "markers" });
  /** @type {Element[]} the wires, and then the parts, that have a value */
  #carriers;
  /** @type {(Element | null)[]} where each of them writes its number */
  #labels;
  /** @type {string[]} */
  #values = [];
  /** @type {Feeders | null} */
  #feeders = null;
  /** @type {Set<string> | undefined} */
  #busEnds;

  /** @param {{svg: string, uses: Use[]}} drawn from the server */
  constructor({ svg: source, uses }) {
    const root = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
    this.#still = /** @type {SVGSVGElement} */ (/** @type {Node} */ (document.adoptNode(root)));
    const live = /** @type {SVGSVGElement} */ (this.#still.cloneNode());
    live.setAttribute("class", "live");
    this.layers = [this.#still, live];
    const parts = SHOWING.map((kind) => `.part[data-kind="${kind}"]:not([data-circuit])`);
    const showing = [...this.#still.querySelectorAll(parts.join())];
    const nets = [...this.#still.querySelectorAll(".net")];
    this.#wires = new WireLayer(nets);
    this.#carriers = [...nets, ...showing];
    this.#labels = this.#carriers.map((carrier) => carrier.querySelector(".value"));
    /** Where the values are to be read. */
    this.places = this.#carriers.map(placeOf);
    /** The subcircuits that can be opened. */
    this.uses = uses;
    this.#still.prepend(this.#halo);
    [this.#wires.element, ...showing, this.#numbers, this.#markers].forEach((each) =>
      live.append(each),
    );
  }

  /** @param {string[]} values one for each place */
  paint(values) {
    values.forEach((value, i) => {
      if (value !== this.#values[i]) {
        const carrier = this.#carriers[i];
        const kind = carrier.getAttribute("data-kind");
        // A pin has a colour only if its value is no number.
        const level = kind === "Pin" && /^[01]+$/.test(value) ? "bus" : levelOf(value);
        if (kind && level !== carrier.getAttribute("data-level")) {
          carrier.setAttribute("data-level", level);
        }
        const label = (this.#labels[i] ??= value.length > 1 ? this.#labelFor(carrier) : null);
        if (label) {
          write(label, value);
        }
      }
    });
    this.#wires.paint(values.map(levelOf));
    this.#values = values;
  }

  /** @param {Element} carrier */
  valueOf(carrier) {
    return this.#values[this.#carriers.indexOf(carrier)] ?? "";
  }

  /** @param {Feeders | null} feeders these get a band of colour beneath them */
  highlight(feeders) {
    if (feeders === this.#feeders) {
      return;
    }
    this.#feeders = feeders;
    this.#halo.replaceChildren(...(feeders ? this.#bandsUnder(feeders) : []));
  }

  /** @param {Marker[]} markers rings round places, each with a sign beside it */
  mark(markers) {
    this.#markers.replaceChildren(
      ...markers.map(({ at, sign, look }) =>
        svg(
          "g",
          { class: `marker ${look}`, transform: `translate(${at})`, "data-marks": at },
          svg("g", {}, svg("circle", { r: 13 }), svg("text", { x: 13, y: -11 }, sign)),
        ),
      ),
    );
  }

  /** @param {number} scale so that the markers keep their size on the screen */
  zoomed(scale) {
    /** @type {SVGElement} */ (this.#markers).style.setProperty("--pixel", String(1 / scale));
  }

  /** @param {Feeders} feeders */
  #bandsUnder({ places, parts, ports, joints }) {
    const stops = new Points([...ports, ...joints]);
    const nets = places.map((i) => this.#carriers[i]).filter((carrier) => carrier.matches(".net"));
    const pieces = nets.flatMap((net) => between(piecesOf(net), stops));
    const onTheWay = new Set([...ports, ...pieces.flatMap(endsOf)]);
    const named = new Set(parts);
    const all = this.layers.flatMap((layer) => [...layer.querySelectorAll(".part")]);
    const feeding = all.filter((part) => {
      const kind = part.getAttribute("data-kind") ?? "";
      return JOINING.includes(kind)
        ? onTheWay.has(placeOf(part))
        : named.has(`${kind} ${placeOf(part)}`);
    });
    const outlines = feeding.map((part) => {
      const d = [...part.querySelectorAll("path")].map((path) => path.getAttribute("d")).join("");
      return svg("path", { d, "data-feeds": placeOf(part) });
    });
    const d = pieces.map((piece) => `M${endsOf(piece).join("L")}`).join("");
    return [svg("path", { d }), ...outlines];
  }

  /**
   * A number goes above the longest level piece of a bus, or else beside its longest.
   * @param {Element} carrier
   */
  #labelFor(carrier) {
    const isNet = carrier.matches(".net");
    this.#busEnds ??= new Set(
      [...this.#still.querySelectorAll(".net.bus")].flatMap(piecesOf).flatMap(endsOf),
    );
    if (!isNet && this.#busEnds.has(placeOf(carrier))) {
      // The bus beside this tunnel has the number.
      return svg("text");
    }
    const [x, y] = placeOf(carrier).split(",").map(Number);
    /** @param {number[]} piece */
    const merit = ([x1, y1, x2, y2]) => 3 * (x2 - x1) + (y2 - y1);
    const pieces = isNet ? piecesOf(carrier) : [[x, y - LABEL_GAP, x, y - LABEL_GAP]];
    const [x1, y1, x2, y2] = pieces.reduce((best, piece) =>
      merit(piece) > merit(best) ? piece : best,
    );
    const label = svg("text", { x: (x1 + x2) / 2, y: (y1 + y2) / 2, "data-of": placeOf(carrier) });
    set(label, y1 === y2 ? { dy: -LABEL_GAP, "text-anchor": "middle" } : { dx: LABEL_GAP, dy: 4 });
    this.#numbers.append(label);
    return label;
  }
}

/** @param {Element} group */
export const placeOf = (group) => group.getAttribute("data-at") ?? "";
