import { tell } from "./notice.js";

const VERSION = 1;

/**
 * A value that outlives a reload. It belongs to the tab, so the next person at a shared computer
 * does not find it.
 * @template T
 */
export class Stored {
  #key;

  /**
   * @param {string} name
   * @param {T} first the value when none was kept
   */
  constructor(name, first) {
    this.#key = `flyspot-${VERSION}-${name}`;
    /** @type {T} */
    this.value = first;
    try {
      this.value = JSON.parse(sessionStorage.getItem(this.#key) ?? "null") ?? first;
    } catch {
      // Storage is switched off; saving will say so.
    }
  }

  /** @param {T} value */
  save(value) {
    this.value = value;
    try {
      sessionStorage.setItem(this.#key, JSON.stringify(value));
    } catch {
      tell("The browser cannot keep this, so a reload would lose it.");
    }
  }
}
