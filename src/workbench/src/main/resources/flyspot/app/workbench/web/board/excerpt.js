// These mirror the records of flyspot.board.internal.inspect.

/** @typedef {{address: number, words: number[], text: string, place: string, note: string}} Line */
/** @typedef {{address: number, value: number}} Word */
/** @typedef {{edge: number, value: number}} Change */

/**
 * @typedef {object} Phase a bus cycle, or the clocks between two
 * @property {"FETCH" | "READ" | "WRITE" | "ACKNOWLEDGE" | "INTERNAL" | "ASLEEP"} use
 * @property {number} start
 * @property {number} clocks
 * @property {number} waitForE
 * @property {number} address
 * @property {string} name
 * @property {number} bytes
 * @property {number} value
 * @property {string} fault
 */

/**
 * @typedef {object} Step
 * @property {"INSTRUCTION" | "EXCEPTION" | "SLEEP" | "END"} kind
 * @property {number} start
 * @property {number} end
 * @property {Line} line
 * @property {string} exception
 * @property {number[]} registers
 * @property {Word[]} queue
 * @property {string[]} callers
 * @property {Phase[]} phases
 */

/**
 * @typedef {object} Excerpt
 * @property {number} firstCycle
 * @property {number} lastCycle
 * @property {Step[]} steps
 * @property {Line[]} listing
 * @property {Record<number, string>} memory
 * @property {number} watchedAddress
 * @property {Record<string, Change[]>} pins
 * @property {{droppedBytes: number, bytes: string, recentCycles: number[]}} console
 */

/**
 * @typedef {object} Moment all that ended by its cycle has happened
 * @property {Excerpt} excerpt
 * @property {number} cycle
 * @property {number} index of the step that is under way
 * @property {Step} step
 * @property {Phase | undefined} phase the one under way; none at the end of the run
 * @property {Phase[]} done the excerpt's phases that are over
 */

export const ADDRESS_MASK = 0xffffff;
export const STACK_POINTER = 15;
export const STATUS_REGISTER = 16;

/**
 * @param {Excerpt} excerpt
 * @param {number} cycle
 * @returns {Moment}
 */
export function momentOf(excerpt, cycle) {
  const index = excerpt.steps.findLastIndex((step) => step.start <= cycle);
  const step = excerpt.steps[index];
  const phase = step.phases.findLast(({ start }) => start <= cycle);
  const done = phasesOf(excerpt).filter(({ start, clocks }) => start + clocks <= cycle);
  return { excerpt, cycle, index, step, phase, done };
}

/** @param {Excerpt} excerpt */
export const phasesOf = (excerpt) => excerpt.steps.flatMap((step) => step.phases);

/**
 * @param {number} value
 * @param {number} digits
 */
export const hex = (value, digits) => (value >>> 0).toString(16).padStart(digits, "0");

/** @param {string} digits two for each byte */
export const bytesOf = (digits) =>
  Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));

/** @param {Step} step */
export const titleOf = ({ kind, line, exception }) =>
  ({ INSTRUCTION: line.text, EXCEPTION: exception, SLEEP: "asleep", END: "end of the run" })[kind];
