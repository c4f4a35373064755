/** @import { Scan } from "./scan.js" */
import { find, part, stepper } from "../common/dom.js";
import { clockOf, lastClock } from "./scan.js";

/** Play, pause and step through the clocks of a scan. */
export class Transport {
  #slider = find("#clock", HTMLInputElement);
  #speed = find("#speed", HTMLSelectElement);
  #playButton = part("play");
  #show;
  /** @type {Scan | null} */
  #scan = null;
  #clock = 0;
  #animation = 0;

  /** @param {(scan: Scan, clock: number) => void} show */
  constructor(show) {
    this.#show = show;
    this.#playButton.addEventListener("click", () => this.#toggle());
    part("rewind").addEventListener("click", () => this.#goTo(0));
    this.#slider.addEventListener("input", () => this.#goTo(this.#slider.valueAsNumber));
    part("steppers").append(
      stepper("clock", (way) => this.#goTo(this.#clock + way)),
      stepper("column", (way) => this.#stepColumn(way)),
      stepper("event", (way) => this.#stepEvent(way)),
    );
    addEventListener("keydown", (event) => this.#onKey(event));
    addEventListener("resize", () => this.#moveTo(this.#clock));
  }

  /**
   * Takes a new scan. One that was shown up to its last point is shown up to its new last point.
   * @param {Scan} scan
   * @param {boolean} isNewWriting
   */
  load(scan, isNewWriting) {
    const wasComplete = !this.#scan || this.#clock >= lastEvent(this.#scan);
    this.#scan = scan;
    this.#slider.max = String(lastClock(scan));
    if (isNewWriting || (wasComplete && !this.#animation)) {
      this.#goTo(lastEvent(scan));
    } else {
      this.#moveTo(this.#clock);
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const focus = event.target instanceof Element ? event.target : document.body;
    const way = { ArrowLeft: -1, ArrowRight: 1, p: -1, n: 1 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || focus.matches("#knobs input, select")) {
      return;
    } else if (event.key === " " && !focus.matches("button, [type=file]")) {
      this.#toggle();
    } else if (!way) {
      return;
    } else if (!event.key.startsWith("Arrow")) {
      this.#stepEvent(way);
    } else if (event.shiftKey) {
      this.#stepColumn(way);
    } else {
      this.#goTo(this.#clock + way);
    }
    event.preventDefault();
  }

  /** @param {number} way 1 or -1 */
  #stepColumn(way) {
    this.#goTo(this.#clock + way * (this.#scan?.clocksPerColumn ?? 0));
  }

  /** @param {number} way 1 or -1 */
  #stepEvent(way) {
    const scan = this.#scan;
    const clocks = scan ? scan.points.map((point) => clockOf(scan, point)) : [];
    this.#goTo(
      way > 0
        ? (clocks.find((clock) => clock > this.#clock) ?? Infinity)
        : (clocks.findLast((clock) => clock < this.#clock) ?? 0),
    );
  }

  #toggle() {
    const scan = this.#scan;
    if (this.#animation || !scan) {
      this.#goTo(this.#clock);
      return;
    }
    let position = this.#clock >= lastEvent(scan) ? 0 : this.#clock;
    let before = performance.now();
    const advance = () => {
      const now = performance.now();
      position += ((now - before) / 1000) * Number(this.#speed.value);
      before = now;
      if (position >= lastClock(scan)) {
        this.#goTo(Infinity);
      } else {
        this.#moveTo(Math.floor(position));
        this.#animation = requestAnimationFrame(advance);
      }
    };
    this.#playButton.textContent = "Pause";
    advance();
  }

  /** @param {number} clock */
  #goTo(clock) {
    cancelAnimationFrame(this.#animation);
    this.#animation = 0;
    this.#playButton.textContent = "Play";
    this.#moveTo(clock);
  }

  /** @param {number} clock */
  #moveTo(clock) {
    if (this.#scan) {
      this.#clock = Math.max(0, Math.min(lastClock(this.#scan), clock));
      this.#slider.valueAsNumber = this.#clock;
      part("time").textContent = `clock ${this.#clock} of ${lastClock(this.#scan)}`;
      this.#show(this.#scan, this.#clock);
    }
  }
}

/** @param {Scan} scan */
function lastEvent(scan) {
  const last = scan.points.at(-1);
  return last ? clockOf(scan, last) : lastClock(scan);
}
