/** @import { MarkedPoint } from "../common/frame.js" */

/** @typedef {{spot: number, noise: number, threshold: number}} Knobs */
/** @typedef {{ways: {test: string, digits: string}[], taken: number}} Fork */

/**
 * @typedef {object} Scan one frame, as ScannerPage.java records it
 * @property {string} field
 * @property {{left: number, top: number, width: number, height: number, skew: number}} window
 * @property {number} clocksPerColumn
 * @property {string[]} rows
 * @property {Record<string, number[]>} signals
 * @property {MarkedPoint[]} points
 * @property {number} lostPoints
 * @property {Fork[]} path
 * @property {string | null} paper
 * @property {string | null} tuned
 */

/** The detector's outputs and what they mean. */
export const OUTPUTS = {
  Q: "a left end",
  W: "a branch",
  R: "a right end",
  U: "a union",
  V: "a lower edge",
};

/** @param {Scan} scan */
export const lastClock = (scan) => scan.signals.x.length - 1;

/**
 * The clock at which the cells that give a point are under the detector.
 * @param {Scan} scan
 * @param {MarkedPoint} point
 */
export const clockOf = (scan, point) => point.x * scan.clocksPerColumn + point.y;

/**
 * How many points have been found by a clock.
 * @param {Scan} scan
 * @param {number} clock
 */
export const foundBy = (scan, clock) =>
  scan.points.filter((point) => clockOf(scan, point) <= clock).length;
