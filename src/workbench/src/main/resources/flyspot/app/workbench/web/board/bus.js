/** @import { Change, Moment } from "./excerpt.js" */
import { find, html, part, set, svg } from "../common/dom.js";
import { USES } from "./clocks.js";
import { hex, phasesOf, titleOf } from "./excerpt.js";

/**
 * @typedef {object} Lane
 * @property {string} label
 * @property {string} pin its name in the excerpt and in a VCD file
 * @property {string} meaning
 * @property {(value: number) => string} [text] for a group of pins
 * @property {(edge: number) => number} [level] for a clock
 */

// The drawing's unit is a fourteenth of the type size, and it has as many clocks as fit.
const REM = 14;
const LEFT = 50;
const CLOCK = 14;
const LANE = 15;
const TOP = 36;
const LETTER_WIDTH = 6.4;
const MOST_CLOCKS = 96;
const FLOATING = -1;
const SPACES = ["", "u data", "u prog", "", "", "s data", "s prog", "ack"];

/** @type {Lane[]} */
const LANES = [
  { label: "CLK", pin: "CLK", meaning: "the processor's clock", level: (edge) => 1 - (edge % 2) },
  {
    label: "FC",
    pin: "FC",
    meaning: "function code: user (u) or supervisor (s), program or data; or interrupt acknowledge",
    text: (code) => SPACES[code],
  },
  { label: "A", pin: "A", meaning: "address, without bit 0", text: (value) => hex(value, 6) },
  { label: "AS", pin: "AS_n", meaning: "address strobe: the address is valid" },
  { label: "UDS", pin: "UDS_n", meaning: "upper data strobe: the byte at the even address" },
  { label: "LDS", pin: "LDS_n", meaning: "lower data strobe: the byte at the odd address" },
  { label: "R/W", pin: "R_W", meaning: "high to read, low to write" },
  { label: "D", pin: "D", meaning: "data", text: (value) => hex(value, 4) },
  { label: "DTACK", pin: "DTACK_n", meaning: "memory or a device answers that it is ready" },
  { label: "VPA", pin: "VPA_n", meaning: "a slow device answers that the cycle must wait for E" },
  {
    label: "E",
    pin: "E",
    meaning: "the slow devices' clock, a tenth of CLK",
    level: (edge) => Number(edge % 20 >= 12),
  },
  { label: "BERR", pin: "BERR_n", meaning: "bus error: nothing answers at this address" },
  {
    label: "IPL",
    pin: "interrupt_level",
    meaning: "the interrupt level that is requested: 3 scanner, 5 serial port, 6 timer",
    text: String,
  },
];
const HEIGHT = TOP + LANES.length * LANE + 5;

const surface = find("#bus", SVGSVGElement);
part("pin-terms").append(
  ...LANES.flatMap(({ label, meaning }) => [html("dt", {}, label), html("dd", {}, meaning)]),
);

/**
 * Draws the pins around a moment, under the steps and phases that drive them.
 * @param {Moment} moment
 */
export function drawBus({ excerpt, cycle, phase }) {
  const { steps, pins } = excerpt;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const width = (surface.getBoundingClientRect().width * REM) / rem;
  const clocks = Math.min(MOST_CLOCKS, Math.floor((width - LEFT) / CLOCK));
  const [earliest, latest] = [steps[0].start, steps[steps.length - 1].end];
  const first = Math.max(earliest, Math.min(cycle - Math.floor(clocks / 3), latest - clocks));
  const last = Math.min(latest, first + clocks);
  /** @param {number} at a cycle, or one half past */
  const x = (at) => LEFT + (Math.max(first, Math.min(last, at)) - first) * CLOCK;
  /** @type {(from: number, to: number, y: number, text: string, use?: string) => Element[]} */
  const band = (from, to, y, text, use = "") =>
    x(to) > x(from) ? [box(x(from), x(to), y, text, use)] : [];
  const now = phase && phase.use !== "ASLEEP" ? phase : { start: cycle, clocks: 0 };
  set(surface, { viewBox: `0 0 ${width} ${HEIGHT}` }).replaceChildren(
    ...steps.flatMap((step) => band(step.start, step.end, 3, titleOf(step))),
    ...phasesOf(excerpt).flatMap((one) =>
      band(one.start, one.start + one.clocks, 19, USES[one.use], one.use),
    ),
    ...LANES.flatMap((lane, n) => {
      const foot = TOP + (n + 1) * LANE - 1;
      const changes = visibleChanges(lane, pins, 2 * first, 2 * last);
      const spans = changes.map(({ edge, value }, i) => {
        const to = x((changes[i + 1]?.edge ?? Infinity) / 2);
        return { from: x(edge / 2), to, value };
      });
      const name = svg("text", { x: 6, y: foot - 1 }, svg("title", {}, lane.meaning), lane.label);
      const barWidth = lane.pin.endsWith("_n") ? lane.label.length * LETTER_WIDTH : 0;
      const bar = svg("path", { class: "active-low", d: `M6 ${foot - 10.5}h${barWidth}` });
      const shapes = lane.text
        ? values(spans, foot, lane.text, lane.pin === "D")
        : [trace(spans, foot)];
      return svg("g", { "data-pin": lane.pin }, name, bar, ...shapes);
    }),
    svg("rect", { class: "future", x: x(now.start + now.clocks), width, height: HEIGHT }),
    svg("rect", {
      class: "now",
      x: x(now.start),
      width: Math.max(2, x(now.start + now.clocks) - x(now.start)),
      height: HEIGHT,
    }),
  );
}

/**
 * The changes between two edges, with the one that holds at the first.
 * @param {Lane} lane
 * @param {Record<string, Change[]>} pins
 * @param {number} first
 * @param {number} end
 */
function visibleChanges({ pin, level }, pins, first, end) {
  if (level) {
    return Array.from({ length: end - first }, (_, n) => first + n).map((edge) => ({
      edge,
      value: level(edge),
    }));
  }
  const all = pins[pin] ?? [];
  return all.filter(({ edge }, i) => edge < end && (all[i + 1]?.edge ?? Infinity) > first);
}

/** @typedef {{from: number, to: number, value: number}} Span */

/**
 * @param {Span[]} spans
 * @param {number} foot
 */
function trace(spans, foot) {
  const corners = spans.map(({ from, to, value }) => `${from} ${foot - 9 * value}H${to}`);
  return svg("path", { d: corners.length ? `M${corners.join("L")}` : "" });
}

/**
 * A box for each value of a group of pins, and a line while nothing drives them.
 * @param {Span[]} spans
 * @param {number} foot
 * @param {(value: number) => string} text
 * @param {boolean} isData
 */
function values(spans, foot, text, isData) {
  return spans.flatMap(({ from, to, value }) => {
    if (value === FLOATING) {
      return [svg("path", { class: "floating", d: `M${from} ${foot - 4.5}H${to}` })];
    }
    const d = `M${from} ${foot - 4.5}l2 -6H${to - 2}l2 6l-2 6H${from + 2}z`;
    const name = text(value);
    // Data that is read is valid too briefly for its digits, which then stand before it.
    const fits = name.length * LETTER_WIDTH < to - from;
    const fitsBefore = isData && from - LEFT > name.length * LETTER_WIDTH;
    const place = fits
      ? { class: "value", x: (from + to) / 2 }
      : { class: "value before", x: from - 2 };
    const label = fits || fitsBefore ? [svg("text", { ...place, y: foot - 1 }, name)] : [];
    return [svg("path", { class: "group", d }), ...label];
  });
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} y
 * @param {string} text cut to fit
 * @param {string} use
 */
function box(from, to, y, text, use) {
  const letters = Math.floor((to - from - 4) / LETTER_WIDTH);
  const cut = letters < 3 ? "" : `${text.slice(0, letters - 1)}…`;
  return svg(
    "g",
    { class: "band", "data-use": use },
    svg("title", {}, text),
    svg("rect", { x: from + 0.5, y, width: to - from - 1, height: 14, rx: 2 }),
    svg("text", { x: (from + to) / 2, y: y + 10.5 }, text.length <= letters ? text : cut),
  );
}
