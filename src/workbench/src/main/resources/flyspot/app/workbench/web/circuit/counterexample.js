/** @import { Attachment } from "../common/files.js" */
/** @import { Sample } from "../common/server.js" */
import { light } from "../common/diagram.js";
import { button, find, html, part } from "../common/dom.js";
import { download } from "../common/files.js";
import { cell } from "../common/frame.js";

/**
 * @typedef {object} Clock
 * @property {string} state
 * @property {string} next
 * @property {string} inputs
 * @property {string} expected
 * @property {string} actual
 * @property {boolean} reset
 * @property {boolean} clockHigh
 */

/**
 * @typedef {object} Fault
 * @property {string[]} outputs
 * @property {number} skipped
 * @property {Clock[]} clocks
 * @property {Sample<Attachment>[]} files
 * @property {keyof typeof CHECKS} check
 * @property {string} advice
 * @property {string[]} warnings
 */

/** For each check, what a row is, and the signal that it drives beside the two cells. */
const CHECKS = {
  TABLE: { unit: "Clock", control: [] },
  RESET: { unit: "Clock", control: ["rst"] },
  CLOCK: { unit: "Step", control: ["clk"] },
};

/** @type {Record<string, string>} */
const VALUES = { x: "floating", E: "an error", "~": "oscillating" };

/**
 * Shows a counterexample at its last clock, with buttons to step through it.
 * @param {Fault} fault
 */
export function showCounterexample(fault) {
  const rows = fault.clocks.map((clock, i) => row(clock, fault.skipped + i + 1, fault));
  const { unit } = CHECKS[fault.check];
  const back = find("#back", HTMLButtonElement);
  const forward = find("#forward", HTMLButtonElement);
  /** @param {number} index */
  const select = (index) => {
    const clock = fault.clocks[index];
    rows.forEach((line, i) => (line.ariaCurrent = i === index ? "step" : null));
    find(".clocks", HTMLElement).scrollTop = rows[index].offsetTop - 3 * rows[index].offsetHeight;
    light(part("diagram"), clock.state, fault.check === "CLOCK" || clock.reset ? "" : clock.next);
    part("clock-text").textContent =
      `${unit} ${fault.skipped + index + 1}: ${describe(clock, fault)}`;
    // Both wrap around, so that Next plays it from the start and neither loses the focus.
    back.onclick = () => select((index + rows.length - 1) % rows.length);
    forward.onclick = () => select((index + 1) % rows.length);
  };
  rows.forEach((line, i) => line.addEventListener("click", () => select(i)));
  part("clocks").replaceChildren(head(fault), html("tbody", {}, ...rows));
  part("fault-unit").textContent = `from reset, one row a ${unit.toLowerCase()}`;
  part("fault-advice").textContent = fault.advice;
  part("fault-advice").hidden = !fault.advice;
  part("fault-warnings").textContent = fault.warnings.join(" ");
  part("fault-files").replaceChildren(
    html("span", { class: "hint" }, "Save as"),
    ...fault.files.map(({ title, content }) => button(title, () => download(content))),
  );
  select(rows.length - 1);
}

/**
 * @param {Clock} clock
 * @param {Fault} fault
 */
function describe({ state, next, inputs, expected, actual, reset, clockHigh }, { outputs, check }) {
  const wrong = outputs.flatMap((name, i) =>
    differs(expected[i], actual[i])
      ? [`${name} must be ${expected[i]}, but is ${VALUES[actual[i]] ?? actual[i]}.`]
      : [],
  );
  let move = `the cells ${inputs} lead from ${state} to ${next}.`;
  if (reset) {
    move = `the reset must lead from ${state} to the first state, whatever the cells are.`;
  } else if (check === "CLOCK") {
    move = `the clock is ${clockHigh ? "high" : "low"} in ${state}, and the cells become ${inputs}.`;
  }
  return `${move} ${wrong.join(" ") || "The circuit agrees so far."}`;
}

/**
 * @param {string} expected
 * @param {string} actual
 */
function differs(expected, actual) {
  return actual === "~" || (expected !== "-" && expected !== actual);
}

/** @param {Fault} fault */
function head({ outputs, check }) {
  const names = () => outputs.map((name, i) => html("th", { class: i ? "" : "first" }, name));
  /** @param {string} title */
  const group = (title) => html("th", { class: "first", colspan: outputs.length }, title);
  const { unit, control } = CHECKS[check];
  const titles = [unit.toLowerCase(), ...control, "two cells", "state"];
  const single = titles.map((title) => html("th", { rowspan: 2 }, title));
  return html(
    "thead",
    {},
    html("tr", {}, ...single, group("expected"), group("actual")),
    html("tr", {}, ...names(), ...names()),
  );
}

/**
 * @param {Clock} clock
 * @param {number} number
 * @param {Fault} fault
 */
function row({ state, inputs, expected, actual, reset, clockHigh }, number, { check }) {
  /** @param {string} values */
  const bits = (values) =>
    [...values].map((value, i) => {
      const look = differs(expected[i], actual[i]) ? "differs" : value === "0" ? "low" : "";
      return html("td", { class: `${look} ${i ? "" : "first"}` }, value);
    });
  return html(
    "tr",
    {},
    html("td", {}, String(number)),
    ...CHECKS[check].control.map(() => html("td", {}, reset || clockHigh ? "1" : "0")),
    html("td", {}, ...[...inputs].map(cell)),
    html("td", {}, state),
    ...bits(expected),
    ...bits(actual),
  );
}
