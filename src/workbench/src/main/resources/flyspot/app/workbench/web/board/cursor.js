/** @import { Excerpt, Moment } from "./excerpt.js" */
/** @import { Program } from "./program.js" */
import { tell } from "../common/notice.js";
import { ask, attempt } from "../common/server.js";
import { momentOf, phasesOf } from "./excerpt.js";

/** @typedef {{program: Program, firstCycle: number, lastCycle: number}} Run */

const MOST_WAITING_MOVES = 8;

/**
 * A moment of a run. It moves within the excerpt that it has, and asks for another at its edges.
 * Moves take turns, so each starts where the one before has led.
 */
export class Cursor {
  #show;
  /** @type {Run | null} */
  #run = null;
  /** @type {Moment | null} */
  #moment = null;
  #watched = "";
  #turn = Promise.resolve();
  #waiting = 0;

  /** @param {(moment: Moment) => void} show */
  constructor(show) {
    this.#show = show;
  }

  get moment() {
    return this.#moment;
  }

  /**
   * @param {Run} run
   * @param {number} cycle
   * @param {() => void} accepted called once the moment is at hand, just before it is shown
   */
  load(run, cycle, accepted) {
    return this.#inTurn(async () => {
      const start = Math.max(run.firstCycle, Math.min(run.lastCycle, cycle));
      const excerpt = await look(run, start, "");
      this.#run = run;
      this.#watched = "";
      accepted();
      this.#arrive(excerpt, start);
    });
  }

  /** @param {number} cycle */
  goTo(cycle) {
    return this.#move(() => cycle);
  }

  /** @param {number} cycle in a step whose start is wanted, unless that is a sleep */
  async goToStepAt(cycle) {
    await this.goTo(cycle);
    await this.#move((now) => (now.step.kind === "SLEEP" ? now.cycle : now.step.start));
  }

  /** @param {number} way 1 or -1 */
  stepInstruction(way) {
    return this.#move((now) => neighbour(now, now.excerpt.steps, way));
  }

  /** @param {number} way 1 or -1 */
  stepBusCycle(way) {
    /** @type {(now: Moment) => {start: number}[]} */
    const busCycles = (now) => phasesOf(now.excerpt).filter((phase) => phase.bytes > 0);
    return this.#move((now) => neighbour(now, busCycles(now), way));
  }

  /**
   * @param {string} place a name or an address
   * @param {boolean} backward
   */
  runTo(place, backward) {
    return this.#move(async ({ cycle }, { program }) => {
      /** @type {{cycle: number}} */
      const found = await ask("board/find", { program, cycle, place, backward });
      return found.cycle;
    });
  }

  /**
   * Has the memory at a name or address sent along from now on.
   * @param {string} watched
   * @param {() => void} accepted called if the server knows that place
   */
  watch(watched, accepted) {
    return this.#move(async ({ cycle }, run) => {
      this.#moment = momentOf(await look(run, cycle, watched), cycle);
      this.#watched = watched;
      accepted();
      return cycle;
    });
  }

  /** @param {(now: Moment, run: Run) => number | Promise<number>} target */
  async #move(target) {
    if (this.#waiting >= MOST_WAITING_MOVES) {
      return;
    }
    await this.#inTurn(async () => {
      const run = this.#run;
      if (!run || !this.#moment) {
        return;
      }
      tell("");
      const wanted = await target(this.#moment, run);
      const cycle = Math.max(run.firstCycle, Math.min(run.lastCycle, wanted));
      const { excerpt } = this.#moment;
      const isAtHand = cycle >= excerpt.firstCycle && cycle <= excerpt.lastCycle;
      this.#arrive(isAtHand ? excerpt : await look(run, cycle, this.#watched), cycle);
    });
  }

  /** @param {() => Promise<void>} work */
  #inTurn(work) {
    this.#waiting++;
    const before = this.#turn;
    this.#turn = attempt(() => before.then(work, work).finally(() => this.#waiting--));
    return this.#turn;
  }

  /**
   * @param {Excerpt} excerpt
   * @param {number} cycle
   */
  #arrive(excerpt, cycle) {
    this.#moment = momentOf(excerpt, cycle);
    this.#show(this.#moment);
  }
}

/**
 * @param {Run} run
 * @param {number} cycle
 * @param {string} watched
 * @returns {Promise<Excerpt>}
 */
function look({ program }, cycle, watched) {
  return ask("board/look", { program, cycle, watched });
}

/**
 * The nearest start in one direction, or else the excerpt's edge.
 * @param {Moment} now
 * @param {{start: number}[]} stops
 * @param {number} way
 */
function neighbour({ cycle, excerpt: { steps } }, stops, way) {
  const stop =
    way > 0
      ? (stops.find(({ start }) => start > cycle) ?? steps[steps.length - 1])
      : (stops.findLast(({ start }) => start < cycle) ?? steps[0]);
  return stop.start;
}
