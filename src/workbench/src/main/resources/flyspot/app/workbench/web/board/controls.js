/** @import { Cursor } from "./cursor.js" */
import { find, part, set, stepper } from "../common/dom.js";

/** The buttons, slider and keys that move the cursor. */
export class Controls {
  #cursor;
  #slider = find("#cycle", HTMLInputElement);
  #speed = find("#speed", HTMLSelectElement);
  #playButton = part("play");
  #timer = 0;
  #isSliding = false;
  /** @type {number | null} */
  #slidTo = null;

  /** @param {Cursor} cursor */
  constructor(cursor) {
    this.#cursor = cursor;
    const place = find("#place", HTMLInputElement);
    part("steppers").append(
      stepper("instruction", (way) => this.pause().stepInstruction(way)),
      stepper("bus cycle", (way) => this.pause().stepBusCycle(way)),
    );
    this.#playButton.addEventListener("click", () => this.#toggle());
    part("rewind").addEventListener("click", () => this.pause().goTo(0));
    part("finish").addEventListener("click", () => this.pause().goTo(Infinity));
    part("run-to").addEventListener("submit", (event) => {
      event.preventDefault();
      this.pause().runTo(place.value, false);
    });
    part("run-back").addEventListener("click", () => {
      if (place.reportValidity()) {
        this.pause().runTo(place.value, true);
      }
    });
    this.#slider.addEventListener("input", () => this.#slide());
    addEventListener("keydown", (event) => this.#onKey(event));
  }

  /** Stops playing, and gives the cursor for another move. */
  pause() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#playButton.textContent = "Play";
    return this.#cursor;
  }

  /**
   * @param {number} cycle
   * @param {{firstCycle: number, lastCycle: number, megahertz: number}} run
   */
  show(cycle, { firstCycle, lastCycle, megahertz }) {
    if (!this.#isSliding) {
      set(this.#slider, { min: firstCycle, max: lastCycle }).valueAsNumber = cycle;
    }
    const [now, last] = [cycle, lastCycle].map((number) => number.toLocaleString("en"));
    const ms = (cycle / megahertz / 1000).toFixed(3);
    part("time").textContent = `${now} of ${last} · ${ms} ms at ${megahertz} MHz`;
  }

  // A drag asks for one place at a time, and ends at its last.
  async #slide() {
    this.#slidTo = this.#slider.valueAsNumber;
    if (!this.#isSliding) {
      this.#isSliding = true;
      while (this.#slidTo !== null) {
        const cycle = this.#slidTo;
        this.#slidTo = null;
        await this.pause().goToStepAt(cycle);
      }
      this.#isSliding = false;
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const focus = event.target instanceof Element ? event.target : document.body;
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const isTyping = focus.matches("[type=text], textarea, select");
    if (event.ctrlKey || event.metaKey || event.altKey || isTyping) {
      return;
    } else if (event.key === " " && !focus.matches("button, summary, [type=file], [role=button]")) {
      this.#toggle();
    } else if (!way) {
      return;
    } else if (event.shiftKey) {
      this.pause().stepBusCycle(way);
    } else {
      this.pause().stepInstruction(way);
    }
    event.preventDefault();
  }

  #toggle() {
    if (this.#timer) {
      this.pause();
      return;
    }
    if (this.#cursor.moment?.step.kind === "END") {
      this.#cursor.goTo(0);
    }
    this.#playButton.textContent = "Pause";
    this.#playOn();
  }

  #playOn() {
    const timer = window.setTimeout(
      async () => {
        const before = this.#cursor.moment;
        await this.#cursor.stepBusCycle(1);
        const now = this.#cursor.moment;
        if (this.#timer === timer && (now === before || now?.step.kind === "END")) {
          this.pause();
        } else if (this.#timer === timer) {
          this.#playOn();
        }
      },
      1000 / Number(this.#speed.value),
    );
    this.#timer = timer;
  }
}
