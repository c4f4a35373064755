/** @import { Attachment } from "../common/files.js" */
/** @import { Sample } from "../common/server.js" */
import { light } from "../common/diagram.js";
import { button, find, html, part } from "../common/dom.js";
import { download } from "../common/files.js";
import { cell } from "../common/frame.js";

/** @typedef {{state: string, next: string, inputs: string, expected: string, actual: string}} Clock */
/** @typedef {{outputs: string[], skipped: number, clocks: Clock[], files: Sample<Attachment>[]}} Fault */

/** @type {Record<string, string>} */
const VALUES = { x: "floating", E: "an error", "~": "oscillating" };

/**
 * Shows a counterexample at its last clock, with buttons to step through it.
 * @param {Fault} fault
 */
export function showCounterexample(fault) {
  const rows = fault.clocks.map((clock, i) => row(clock, fault.skipped + i + 1));
  const back = find("#back", HTMLButtonElement);
  const forward = find("#forward", HTMLButtonElement);
  /** @param {number} index */
  const select = (index) => {
    const clock = fault.clocks[index];
    rows.forEach((line, i) => (line.ariaCurrent = i === index ? "step" : null));
    find(".clocks", HTMLElement).scrollTop = rows[index].offsetTop - 3 * rows[index].offsetHeight;
    light(part("diagram"), clock.state, clock.next);
    part("clock-text").textContent =
      `Clock ${fault.skipped + index + 1}: ${describe(clock, fault.outputs)}`;
    // Both wrap around, so that Next plays it from the start and neither loses the focus.
    back.onclick = () => select((index + rows.length - 1) % rows.length);
    forward.onclick = () => select((index + 1) % rows.length);
  };
  rows.forEach((line, i) => line.addEventListener("click", () => select(i)));
  part("clocks").replaceChildren(head(fault.outputs), html("tbody", {}, ...rows));
  part("fault-files").replaceChildren(
    html("span", { class: "hint" }, "Save as"),
    ...fault.files.map(({ title, content }) => button(title, () => download(content))),
  );
  select(rows.length - 1);
}

/**
 * @param {Clock} clock
 * @param {string[]} outputs
 */
function describe({ state, next, inputs, expected, actual }, outputs) {
  const wrong = outputs.flatMap((name, i) =>
    expected[i] === actual[i]
      ? []
      : [`${name} must be ${expected[i]}, but is ${VALUES[actual[i]] ?? actual[i]}.`],
  );
  const move = `the cells ${inputs} lead from ${state} to ${next}.`;
  return `${move} ${wrong.join(" ") || "The circuit agrees so far."}`;
}

/** @param {string[]} outputs */
function head(outputs) {
  const names = () => outputs.map((name, i) => html("th", { class: i ? "" : "first" }, name));
  /** @param {string} title */
  const group = (title) => html("th", { class: "first", colspan: outputs.length }, title);
  const single = ["clock", "two cells", "state"].map((title) => html("th", { rowspan: 2 }, title));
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
 */
function row({ state, inputs, expected, actual }, number) {
  /** @param {string} values */
  const bits = (values) =>
    [...values].map((value, i) => {
      const look = expected[i] !== actual[i] ? "differs" : value === "0" ? "low" : "";
      return html("td", { class: `${look} ${i ? "" : "first"}` }, value);
    });
  return html(
    "tr",
    {},
    html("td", {}, String(number)),
    html("td", {}, ...[...inputs].map(cell)),
    html("td", {}, state),
    ...bits(expected),
    ...bits(actual),
  );
}
