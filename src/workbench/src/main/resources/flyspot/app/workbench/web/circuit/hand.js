/** @import { Run } from "./run.js" */
/** @import { Frame, Panel, Pin } from "./types.js" */
import { button, counted, find, html, part } from "../common/dom.js";
import { tell } from "../common/notice.js";
import { Problem, attempt } from "../common/server.js";
import { undoByKeys } from "../common/undo-keys.js";
import { bitsOf, levelOf, shown, write } from "./values.js";

/** The letter of a step that drives the Clock parts. */
const CLOCK_PARTS = 0;

/** @typedef {{pin: Pin, start: number, element: HTMLButtonElement | HTMLInputElement}} Control */

/** The card with a control for each input and for the clock, and the outputs' values. */
export class Hand {
  #run;
  #moved;
  /** The letters of a step that move together as the clock. */
  #clock;
  /** @type {Control[]} */
  #controls = [];
  #outputs;

  /**
   * @param {Panel} panel
   * @param {number} clockPin its letter in a step, or -1
   * @param {Run} run
   * @param {() => void} moved
   */
  constructor({ inputs, outputs, hasClockParts }, clockPin, run, moved) {
    this.#run = run;
    this.#moved = moved;
    this.#clock = [...(clockPin < 0 ? [] : [clockPin]), ...(hasClockParts ? [CLOCK_PARTS] : [])];
    const clockParts = { label: "Clock parts", at: "", width: 1 };
    const fields = hasClockParts && clockPin < 0 ? [this.#field(clockParts, CLOCK_PARTS)] : [];
    let start = 1;
    for (const pin of inputs) {
      fields.push(this.#field(pin, start));
      start += pin.width;
    }
    part("hand-inputs").replaceChildren(...fields);
    this.#outputs = outputs.map(() => html("b"));
    part("hand-outputs").replaceChildren(
      ...outputs.map((pin, i) =>
        html("span", { class: "lamp" }, nameOf(pin), " ", this.#outputs[i]),
      ),
    );
    part("pulse").hidden = this.#clock.length === 0;
    part("pulse").onclick = () =>
      this.#act(() => run.add([this.#flipped(this.#clock[0]), run.step]));
    part("take-back").onclick = () => this.#act(() => run.takeBack());
    part("do-again").onclick = () => this.#act(() => run.doAgain());
    // Elsewhere on the page, these keys are the pad's.
    part("proof").onkeydown = (event) => undoByKeys(event, part("take-back"), part("do-again"));
    part("power").onclick = () => this.#act(() => run.powerOn());
    this.showInputs();
  }

  /**
   * Flips the input at a place of the schematic, or goes to its field if it is a bus.
   * @param {string} at
   */
  poke(at) {
    const element = this.#controls.find(({ pin }) => pin.at === at)?.element;
    if (element instanceof HTMLInputElement) {
      element.focus();
      element.select();
    } else {
      element?.click();
    }
    return element !== undefined;
  }

  showInputs() {
    const { step, actionsByHand } = this.#run;
    for (const { pin, start, element } of this.#controls) {
      const bits = step.slice(start, start + pin.width);
      if (element instanceof HTMLInputElement) {
        element.value = shown(bits);
      } else {
        element.ariaPressed = String(bits === "1");
        find("b", HTMLElement, element).textContent = bits;
      }
    }
    find("#take-back", HTMLButtonElement).disabled = actionsByHand === 0;
    find("#do-again", HTMLButtonElement).disabled = !this.#run.canDoAgain;
    part("hand-count").textContent = actionsByHand ? counted(actionsByHand, "move") : "";
  }

  /** @param {Frame | null} frame */
  showOutputs(frame) {
    this.#outputs.forEach((output, i) => {
      const value = frame?.outputs[i] ?? "?";
      write(output, value);
      output.parentElement?.setAttribute("data-level", levelOf(value));
    });
  }

  /**
   * @param {Pin} pin
   * @param {number} start its first letter in a step
   */
  #field(pin, start) {
    if (pin.width === 1) {
      const flip = button(`${nameOf(pin)} `, () =>
        this.#act(() => this.#run.add([this.#flipped(start)])),
      );
      flip.append(html("b", { "aria-hidden": "true" }));
      this.#controls.push({ pin, start, element: flip });
      return flip;
    }
    const size = Math.ceil(pin.width / 4) + 2;
    const element = html("input", { type: "text", size, spellcheck: "false" });
    element.addEventListener("change", () =>
      this.#act(() => this.#type(pin, start, element.value)),
    );
    this.#controls.push({ pin, start, element });
    return html("label", {}, nameOf(pin), " ", element);
  }

  /**
   * @param {Pin} pin
   * @param {number} start
   * @param {string} text
   */
  #type(pin, start, text) {
    const bits = bitsOf(text, pin.width);
    if (bits === null) {
      throw new Problem(
        `${nameOf(pin)} takes a number of ${pin.width} bits, such as 2, 0x2 or 0b10.`,
      );
    }
    const { step } = this.#run;
    this.#run.add([step.slice(0, start) + bits + step.slice(start + pin.width)]);
  }

  /** @param {number} letter */
  #flipped(letter) {
    const letters = [...this.#run.step];
    const level = letters[letter] === "1" ? "0" : "1";
    (this.#clock.includes(letter) ? this.#clock : [letter]).forEach((i) => (letters[i] = level));
    return letters.join("");
  }

  /** @param {() => void} action */
  #act(action) {
    tell("");
    attempt(async () => {
      try {
        action();
      } finally {
        this.#moved();
      }
    });
  }
}

/** @param {Pin} pin */
const nameOf = ({ label, at }) => label || `(${at})`;
