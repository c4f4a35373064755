/** @import { Writing } from "../common/pad.js" */
/** @import { Sample } from "../common/server.js" */
/** @import { Knobs, Scan } from "./scan.js" */
import { characterPad } from "../common/character-pad.js";
import { light } from "../common/diagram.js";
import { counted, find, html, part, set, showPicture, svg } from "../common/dom.js";
import { cell, chips, drawFrame, mark } from "../common/frame.js";
import { ask, attempt, refresher } from "../common/server.js";
import { term } from "../common/terms.js";
import { drawField } from "./field.js";
import { connectKnobs } from "./knobs.js";
import { OUTPUTS, foundBy } from "./scan.js";
import { drawScope } from "./scope.js";
import { Transport } from "./transport.js";
import { drawTree } from "./tree.js";

/** @typedef {{samples: Sample<Writing>[], knobs: Knobs, states: string[], diagram: string}} Setup */

/** @type {Record<string, string>} */
const MEANINGS = {
  WHITE: "Nothing has been met yet.",
  NEW: "So far only the current column has ink.",
  OLD: "So far only the previous column has ink.",
  BOTH: "The ink of the two columns touches.",
  GAP_PREV: "They have touched, and the previous column is white again.",
  GAP_CUR: "They have touched, and the current column is white again.",
};

attempt(async () => {
  /** @type {Setup} */
  const setup = await ask("scanner/setup");
  showPicture(part("diagram"), setup.diagram);

  /** @type {((clock: number) => void)[]} */
  let views = [];
  /** @type {Writing | null} */
  let scanned = null;
  const transport = new Transport((scan, clock) => {
    views.forEach((view) => view(clock));
    showCells(scan, setup.states, clock);
    drawScope(find("#scope", SVGElement), scan, setup.states, clock);
  });
  const refresh = refresher([part("machine"), part("answers")], async () => {
    const { writing, isBlank } = pad;
    /** @type {Scan} */
    const scan = await ask("scanner/scan", { writing, knobs: knobs.value });
    showAnswers(scan, isBlank);
    views = [drawField(find("#field", SVGElement), scan, knobs.value.spot), frameView(scan)];
    transport.load(scan, writing !== scanned);
    scanned = writing;
  });
  const knobs = connectKnobs(setup.knobs, refresh);
  const options = { samples: setup.samples, first: 8, digits: true, dropZone: document.body };
  const pad = characterPad(part("writing"), options, refresh);
  refresh();
});

/**
 * @param {Scan} scan
 * @param {boolean} isBlank
 */
function showAnswers(scan, isBlank) {
  const [none, rejected] = isBlank ? ["–", "nothing to read"] : ["?", "rejected"];
  part("paper-answer").textContent = scan.paper ?? none;
  part("paper-ground").textContent = scan.paper ? "by the tree" : rejected;
  part("tuned-answer").textContent = scan.tuned ?? none;
  part("tuned-ground").textContent = scan.tuned ? "by four scans" : rejected;
  const surplus = scan.points.filter((point) => point.surplus).length;
  part("false-points").replaceChildren(
    ...(surplus + scan.lostPoints === 0
      ? ["No ", term("false point", "false points"), ". Turn the noise up to see some."]
      : [
          term("false point", counted(surplus, "false point")),
          ` (broken outline) and ${counted(scan.lostPoints, "lost point")}, against the usual optics.`,
        ]),
  );
}

/**
 * Draws the frame and the tree.
 * @param {Scan} scan
 * @returns {(clock: number) => void} shows them as far as they have come
 */
function frameView(scan) {
  const side = scan.rows.length;
  const unscanned = svg("path", { class: "unscanned" });
  const twoCells = svg("path", { class: "two-cells" });
  const marks = scan.points.map(mark);
  drawFrame(find("#frame", SVGElement), scan.rows).append(unscanned, twoCells, ...marks);
  const lightTree = drawTree(find("#tree", SVGElement), scan.path, scan.paper);
  return (clock) => {
    const [x, y] = [scan.signals.x[clock], scan.signals.y[clock]];
    const below = Math.min(side, y + 1);
    set(unscanned, { d: x < side ? `M${x} ${below}h1V0H${side}V${side}H${x}z` : "" });
    set(twoCells, { d: y <= side ? `M${x - 1} ${y}h2v1h-2zm1 0v1` : "" });
    const found = foundBy(scan, clock);
    marks.forEach((shape, i) => set(shape, { display: i < found ? "inline" : "none" }));
    part("sequence").replaceChildren(...chips(scan.points, found));
    lightTree(found, found === scan.points.length);
  };
}

/**
 * Says what the detector sees and does at a clock.
 * @param {Scan} scan
 * @param {string[]} states
 * @param {number} clock
 */
function showCells({ signals }, states, clock) {
  const state = states[signals.state[clock]];
  const next = states[signals.state[clock + 1]] ?? state;
  const output = Object.entries(OUTPUTS).find(([name]) => signals[name][clock + 1]);
  const place = `Column ${signals.x[clock]}, row ${signals.y[clock]}`;
  light(part("diagram"), state, next);
  part("cells").replaceChildren(cell(signals.g_prev[clock]), cell(signals.g_cur[clock]));
  part("h").textContent = `h = ${signals.h[clock + 1] ?? 0}`;
  part("step").replaceChildren(
    html("b", {}, next === state ? state : `${state} → ${next}`),
    output ? ` gives ${output[0]}: ${output[1]}.` : "",
    html("br"),
    html(
      "span",
      { class: "hint" },
      `${place}${signals.blank[clock] ? ", beam off" : ""}. ${output ? "" : MEANINGS[next]}`,
    ),
  );
}
