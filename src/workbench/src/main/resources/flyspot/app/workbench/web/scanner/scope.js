/** @import { Scan } from "./scan.js" */
import { set, svg } from "../common/dom.js";
import { OUTPUTS, lastClock } from "./scan.js";

const LEFT = 54;
const CLOCK = 8;
const MOST_CLOCKS = 64;
const CLOCKS_ON_A_PHONE = 28;
const SHARE_AHEAD = 0.22;
const LANE = 17;
const LEVEL_LANE = 40;
const FULL_INK = 1000;
const LETTER_WIDTH = 5.6;
const BITS = ["g_cur", "g_prev", ...Object.keys(OUTPUTS)];
const HEIGHT = LEVEL_LANE + (BITS.length + 2) * LANE + 12;
const phone = matchMedia("(max-width: 600px)");

/**
 * Draws the signals around a clock.
 * @param {Element} surface
 * @param {Scan} scan
 * @param {string[]} states their names, by code
 * @param {number} clock
 */
export function drawScope(surface, scan, states, clock) {
  const clocks = phone.matches ? CLOCKS_ON_A_PHONE : MOST_CLOCKS;
  const width = left(clocks);
  const end = Math.min(clock + Math.round(SHARE_AHEAD * clocks), lastClock(scan) + 1);
  const first = Math.max(0, end - clocks);
  /** @param {string} name */
  const shown = (name) => scan.signals[name].slice(first, first + clocks);
  /** @param {number} lane */
  const foot = (lane) => LEVEL_LANE + 6 + (lane + 1) * LANE;
  /** @param {number} level */
  const share = (level) => Math.min(1.1, level / FULL_INK);
  const columns = shown("column").map((high, i) => (high ? `M${left(i)} 0V${HEIGHT}` : ""));
  const now = left(clock - first);
  set(surface, { viewBox: `0 0 ${width} ${HEIGHT}` }).replaceChildren(
    svg("path", { class: "column", d: columns.join("") }),
    label("ink", LEVEL_LANE - 8),
    set(trace(shown("threshold").map(share), LEVEL_LANE, LEVEL_LANE - 10), { class: "threshold" }),
    trace(shown("level").map(share), LEVEL_LANE, LEVEL_LANE - 10),
    ...BITS.flatMap((name, lane) => [
      label(name, foot(lane)),
      trace(shown(name), foot(lane), LANE - 6),
    ]),
    label("state", foot(BITS.length)),
    ...bus(
      shown("state").map((code) => states[code]),
      foot(BITS.length),
    ),
    label("h", foot(BITS.length + 1)),
    ...bus(shown("h").map(String), foot(BITS.length + 1)),
    svg("rect", { class: "future", x: now + CLOCK, width, height: HEIGHT }),
    svg("rect", { class: "now", x: now, width: CLOCK, height: HEIGHT }),
  );
}

/** @param {number} clocks */
function left(clocks) {
  return LEFT + clocks * CLOCK;
}

/**
 * @param {string} name
 * @param {number} foot
 */
function label(name, foot) {
  return svg("text", { x: 7, y: foot - 1 }, name);
}

/**
 * @param {number[]} values from 0 to 1
 * @param {number} foot
 * @param {number} height
 */
function trace(values, foot, height) {
  const steps = values.map((value) => `V${foot - value * height}h${CLOCK}`);
  return svg("path", { d: `M${LEFT} ${foot - values[0] * height}${steps.join("")}` });
}

/**
 * A box for each run of one value, with its name where that fits.
 * @param {string[]} names
 * @param {number} foot
 */
function bus(names, foot) {
  const starts = [...names.keys()].filter((i) => names[i] !== names[i - 1]);
  return starts.flatMap((start, run) => {
    const width = ((starts[run + 1] ?? names.length) - start) * CLOCK;
    const d = `M${left(start)} ${foot - 5}l2 -6.5h${width - 4}l2 6.5l-2 6.5h${4 - width}z`;
    const name = names[start].length * LETTER_WIDTH < width ? names[start] : "";
    return [
      svg("path", { class: "bus", d }),
      svg("text", { class: "value", x: left(start) + width / 2, y: foot - 2 }, name),
    ];
  });
}
