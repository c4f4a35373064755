/** @import { Bus, Checked, Clock, Fault } from "./types.js" */
import { light } from "../common/diagram.js";
import { button, find, html, part } from "../common/dom.js";
import { download } from "../common/files.js";
import { inWords, shown } from "./values.js";

const MOST_FAULTS_TOLD = 6;

/** For each check, what a row is, and the signal that it drives beside the inputs. */
const CHECKS = {
  TABLE: { unit: "Clock", control: [] },
  RESET: { unit: "Clock", control: ["rst"] },
  CLOCK: { unit: "Step", control: ["clk"] },
};

/** The card with a counterexample's rows, and buttons to step through them. */
export class Counterexample {
  #fault;
  #inputs;
  #outputs;
  #hasStates;
  #rows;
  #present = 0;

  /**
   * @param {Fault} fault
   * @param {Checked} checked
   * @param {(row: number) => void} choose
   */
  constructor(fault, { inputs, outputs }, choose) {
    this.#fault = fault;
    this.#inputs = inputs;
    this.#outputs = outputs;
    this.#hasStates = fault.clocks[0].state !== "";
    this.#rows = fault.clocks.map((clock, i) => this.#row(clock, fault.skipped + i + 1));
    this.#rows.forEach((line, i) => line.addEventListener("click", () => choose(i)));
    // Both wrap around, so that Next plays it from the start and neither loses the focus.
    const count = this.#rows.length;
    part("back").onclick = () => choose((this.#present + count - 1) % count);
    part("forward").onclick = () => choose((this.#present + 1) % count);
    part("clocks").replaceChildren(this.#head(), html("tbody", {}, ...this.#rows), this.#foot());
    part("fault-advice").textContent = fault.advice;
    part("fault-warnings").textContent = fault.warnings.join(" ");
    part("fault-files").replaceChildren(
      html("span", { class: "hint" }, "Save as"),
      ...fault.files.map(({ title, content }) => button(title, () => download(content))),
    );
  }

  /**
   * @param {number} index
   * @param {boolean} isLeft whether the visitor has gone on by hand
   */
  select(index, isLeft) {
    const { clocks, check, skipped } = this.#fault;
    const clock = clocks[index];
    const line = this.#rows[index];
    if (isLeft && !this.#rows[this.#present].ariaCurrent) {
      return;
    }
    this.#rows[this.#present].ariaCurrent = null;
    this.#present = index;
    if (isLeft) {
      light(part("diagram"), "", "");
      part("clock-text").textContent = "You have gone on by hand. Choose a row to return.";
      return;
    }
    line.ariaCurrent = "step";
    light(part("diagram"), clock.state, check === "CLOCK" || clock.reset ? "" : clock.next);
    part("clock-text").textContent =
      `${CHECKS[check].unit} ${skipped + index + 1}: ${this.#move(clock)} ${this.#outcome(clock)}`;
    const box = find(".clocks", HTMLElement);
    box.scrollTop = line.offsetTop - box.clientHeight / 2;
    const wrong = line.querySelector(".differs");
    if (wrong instanceof HTMLElement) {
      box.scrollLeft = wrong.offsetLeft + 2 * wrong.offsetWidth - box.clientWidth;
    }
  }

  /** @param {Clock} clock */
  #move({ state, next, inputs, reset, clockHigh }) {
    const values = this.#inputs.map(
      (bus) => `${bus.name}\u00a0=\u00a0${shown(bitsOf(bus, inputs))}`,
    );
    const given = values.length > 0 && values.length <= 3 ? values.join(", ") : "the inputs";
    if (reset) {
      return `the reset must lead from ${state || "here"} to the first state, whatever the inputs are.`;
    }
    if (this.#fault.check === "CLOCK") {
      return `the clock is ${clockHigh ? "high" : "low"}${state && ` in ${state}`}, with ${given}.`;
    }
    return next && next !== state
      ? `with ${given} the table goes from ${state} to ${next}.`
      : `the outputs are read with ${given}, before the clock rises.`;
  }

  /** @param {Clock} clock */
  #outcome(clock) {
    const wrong = this.#outputs.filter((bus) => differs(bus, clock));
    const told = wrong.slice(0, MOST_FAULTS_TOLD).map((bus) => {
      const [due, actual] = [clock.expected, clock.actual].map((all) => inWords(bitsOf(bus, all)));
      return due === "-"
        ? `${bus.name} is ${actual}.`
        : `${bus.name} must be ${due}, but is ${actual}.`;
    });
    const more = wrong.length > told.length ? ` ${wrong.length - told.length} more differ.` : "";
    return told.join(" ") + more || "The circuit agrees so far.";
  }

  #head() {
    const { unit, control } = CHECKS[this.#fault.check];
    const left = [unit.toLowerCase(), ...(this.#hasStates ? ["state"] : []), ...control];
    return html(
      "thead",
      {},
      html(
        "tr",
        {},
        ...[...left, ...this.#inputs.map((bus) => bus.name)].map((title) => html("th", {}, title)),
        ...this.#outputs.map((bus, i) => html("th", { class: i ? "" : "first" }, bus.name)),
      ),
    );
  }

  /**
   * @param {Clock} clock
   * @param {number} number
   */
  #row(clock, number) {
    const level = clock.reset || clock.clockHigh ? "1" : "0";
    return html(
      "tr",
      {},
      html("td", {}, String(number)),
      ...(this.#hasStates ? [html("td", {}, clock.state)] : []),
      ...CHECKS[this.#fault.check].control.map(() => cell(level)),
      ...this.#inputs.map((bus) => cell(bitsOf(bus, clock.inputs))),
      ...this.#outputCells(clock, clock.actual, "differs"),
    );
  }

  /** Only the last row differs, so one more row says what was expected there. */
  #foot() {
    const { clocks, check } = this.#fault;
    const last = clocks[clocks.length - 1];
    const colspan =
      1 + Number(this.#hasStates) + CHECKS[check].control.length + this.#inputs.length;
    const due = this.#outputCells(last, last.expected, "due");
    return html("tfoot", {}, html("tr", {}, html("th", { colspan }, "must be"), ...due));
  }

  /**
   * @param {Clock} clock
   * @param {string} letters
   * @param {string} lookIfWrong
   */
  #outputCells(clock, letters, lookIfWrong) {
    return this.#outputs.map((bus, i) =>
      cell(bitsOf(bus, letters), `${differs(bus, clock) ? lookIfWrong : ""} ${i ? "" : "first"}`),
    );
  }
}

/**
 * @param {Bus} bus
 * @param {string} letters of all signals
 */
const bitsOf = ({ places }, letters) => places.map((place) => letters[place]).join("");

/**
 * @param {Bus} bus
 * @param {Clock} clock
 */
const differs = ({ places }, { expected, actual }) =>
  places.some((i) => actual[i] === "~" || (expected[i] !== "-" && expected[i] !== actual[i]));

/**
 * @param {string} bits
 * @param {string} [look]
 */
const cell = (bits, look = "") =>
  html("td", { class: `${bits === "0" ? "low" : ""} ${look}` }, shown(bits));
