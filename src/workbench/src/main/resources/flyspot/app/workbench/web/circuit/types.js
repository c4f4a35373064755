// The requests and answers of the circuit page. Each mirrors a Java record.
/** @import { Attachment } from "../common/files.js" */
/** @import { Sample } from "../common/server.js" */

/**
 * @typedef {object} Task
 * @property {Attachment} file
 * @property {{circuit: string, moore: boolean, pins: string}} choices
 * @property {string} against
 * @property {Attachment | null} standard
 * @property {string} standardCircuit
 */

/** @typedef {{circuit: string, at: string}} Use a subcircuit part */
/** @typedef {{circuit: string, path: Use[], at: string}} Place */
/** @typedef {{text: string, place: Place | null}} Phrase */
/** @typedef {{name: string, places: number[]}} Bus */
/** @typedef {{label: string, at: string, width: number}} Pin */
/** @typedef {"EQUIVALENT" | "DIFFERENT" | "UNDECIDED"} Verdict */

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
 * @property {number} skipped
 * @property {Clock[]} clocks
 * @property {Sample<Attachment>[]} files
 * @property {"TABLE" | "RESET" | "CLOCK"} check
 * @property {string} advice
 * @property {string[]} warnings
 */

/**
 * @typedef {object} Proof
 * @property {Verdict} verdict
 * @property {string} summary
 * @property {Record<string, Verdict>} outputs
 * @property {Fault | null} fault
 */

/**
 * How the proof drove the circuit. A step is a 0 or 1 for the Clock parts, then the inputs' bits.
 * @typedef {object} Drive
 * @property {string[]} steps
 * @property {number[]} ofRows
 * @property {number[]} watched
 * @property {{output: number, bit: number}[]} wrong
 * @property {number} clock
 */

/**
 * @typedef {object} Panel
 * @property {Pin[]} inputs
 * @property {Pin[]} outputs
 * @property {string} atRest
 * @property {number} clock
 * @property {boolean} hasClockParts
 */

/**
 * @typedef {object} Checked
 * @property {string} circuit
 * @property {string[]} circuits
 * @property {{circuits: string[], diagram: string, isDetector: boolean}} standard
 * @property {Proof | null} proof
 * @property {Phrase[][]} remarks
 * @property {Place[]} slips of wiring, or the place of a refusal
 * @property {Bus[]} inputs
 * @property {Bus[]} outputs
 * @property {Drive | null} drive
 * @property {Panel | null} panel
 */

/** @typedef {{values: string[], outputs: string[], oscillates: boolean}} Frame */
/** @typedef {{places: number[], parts: string[], ports: string[], joints: string[]}} Feeders */

export {};
