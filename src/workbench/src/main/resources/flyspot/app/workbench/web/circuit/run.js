/** @import { Checked, Feeders, Frame, Task, Use } from "./types.js" */
import { Problem, ask } from "../common/server.js";

const MOST_STEPS_BY_HAND = 2000;
/** The rows of a counterexample are fetched in blocks of about so many values. */
const VALUES_IN_BLOCK = 40_000;

/** @typedef {{frame: Frame, feeders: Feeders | null}} Moment */

/**
 * What has been done to the circuit since power-on: a counterexample up to one row, and then the
 * visitor's own steps. Each request lists them all, so the server need keep nothing.
 */
export class Run {
  #file;
  #circuit;
  #drive;
  #atRest;
  /** The step of each row that the page lists. */
  #rows;
  /** @type {string[][]} the steps before each action by hand, and after the last */
  #history = [];
  /** @type {string[][]} */
  #takenBack = [];
  /** @type {Map<string, Moment>} */
  #known = new Map();
  /** @type {Map<string, string>} what the server calls each view, so that the file is sent once */
  #keys = new Map();

  /**
   * @param {Task} task
   * @param {Checked} checked
   */
  constructor({ file }, { circuit, drive, panel, proof }) {
    this.#file = file;
    this.#circuit = circuit;
    this.#drive = drive;
    this.#atRest = panel?.atRest ?? "";
    this.#rows = drive?.ofRows.slice(proof?.fault?.skipped) ?? [];
    /** The row that is shown, or that the steps by hand set out from; -1 if there are none. */
    this.row = this.#rows.length - 1;
  }

  get actionsByHand() {
    return this.#history.length;
  }

  get steps() {
    const proofs = this.#drive?.steps ?? [this.#atRest];
    return (
      this.#history.at(-1) ?? (this.row < 0 ? proofs : proofs.slice(0, this.#rows[this.row] + 1))
    );
  }

  /** How the inputs are set now. */
  get step() {
    return this.steps.at(-1) ?? "";
  }

  /** @param {number} row */
  goTo(row) {
    this.row = row;
    this.#history = [];
    this.#takenBack = [];
  }

  /** @param {string[]} steps as one action */
  add(steps) {
    if (this.actionsByHand >= MOST_STEPS_BY_HAND) {
      throw new Problem(
        `The limit is ${MOST_STEPS_BY_HAND} moves by hand. Power on to start again.`,
      );
    }
    this.#history.push([...this.steps, ...steps]);
    this.#takenBack = [];
  }

  takeBack() {
    this.#takenBack.push(...this.#history.splice(-1));
  }

  get canDoAgain() {
    return this.#takenBack.length > 0;
  }

  doAgain() {
    this.#history.push(...this.#takenBack.splice(-1));
  }

  powerOn() {
    this.#history = [[this.#atRest]];
    this.#takenBack = [];
  }

  /**
   * The values at some places now, and at the last row what feeds the wrong outputs.
   * @param {Use[]} path
   * @param {string[]} places
   * @returns {Promise<Moment>}
   */
  async read(path, places) {
    if (this.actionsByHand > 0 || this.row < 0) {
      const { frames } = await this.#probe(
        this.steps,
        [this.steps.length - 1],
        path,
        places,
        false,
      );
      return { frame: frames[0], feeders: null };
    }
    const { row } = this;
    /** @param {number} index */
    const key = (index) => JSON.stringify([index, path, places.length]);
    if (!this.#known.has(key(row))) {
      const size = Math.ceil(VALUES_IN_BLOCK / (places.length + 1));
      const first = row - (row % size);
      const shown = this.#rows.slice(first, first + size);
      const hasLast = first + size >= this.#rows.length;
      const reading = await this.#probe(this.#drive?.steps ?? [], shown, path, places, hasLast);
      reading.frames.forEach((frame, i) => {
        const isLast = first + i === this.#rows.length - 1;
        this.#known.set(key(first + i), { frame, feeders: isLast ? reading.feeding : null });
      });
    }
    return /** @type {Moment} */ (this.#known.get(key(row)));
  }

  /**
   * @param {string[]} steps
   * @param {number[]} shown
   * @param {Use[]} path
   * @param {string[]} places
   * @param {boolean} traces
   * @returns {Promise<{frames: Frame[], feeding: Feeders}>}
   */
  async #probe(steps, shown, path, places, traces) {
    const name = JSON.stringify([path, places.length]);
    const key = this.#keys.get(name) ?? "";
    const watched = this.#drive?.watched ?? [];
    const view = key ? null : { file: this.#file, circuit: this.#circuit, watched, path, places };
    const traced = traces ? this.#drive?.wrong : [];
    /** @type {{key: string, reading: {frames: Frame[], feeding: Feeders} | null}} */
    const answer = await ask("circuit/probe", { view, key, steps, shown, traced });
    this.#keys.set(name, answer.key);
    return answer.reading ?? this.#probe(steps, shown, path, places, traces);
  }
}
