/** @import { Moment } from "./excerpt.js" */
import { find, html, part } from "../common/dom.js";
import { ADDRESS_MASK, STACK_POINTER, bytesOf, hex } from "./excerpt.js";

const BLOCK_BYTES = 64;
const ROW_BYTES = 8;
const RAM = 0x100000;

/**
 * Shows a block of memory as it is at a moment, with one place marked.
 * @param {Moment} moment
 */
export function showMemory(moment) {
  const { start, address, bytes, name } = focusOf(moment);
  const content = contentAt(moment);
  const rows = Array.from({ length: BLOCK_BYTES / ROW_BYTES }, (_, n) => start + n * ROW_BYTES);
  part("region").textContent = content.has(address) ? name || (address < RAM ? "ROM" : "RAM") : "";
  part("bytes").replaceChildren(
    ...rows.map((first) => {
      const values = Array.from({ length: ROW_BYTES }, (_, n) => content.get(first + n));
      const cells = values.map((value, n) => {
        const isMarked = first + n >= address && first + n < address + bytes;
        return html(isMarked ? "mark" : "span", {}, value === undefined ? "--" : hex(value, 2));
      });
      return html(
        "div",
        {},
        html("span", { class: "address" }, hex(first, 6)),
        html("span", { class: "values" }, ...cells),
        html("span", { class: "letters" }, values.map(letter).join("")),
      );
    }),
  );
}

/** @param {number | undefined} value */
const letter = (value = 0) => (value > 32 && value < 127 ? String.fromCharCode(value) : "·");

/** @param {Moment} moment */
function focusOf({ excerpt, step, phase, done }) {
  const follow = find("#follow", HTMLSelectElement).value;
  if (follow === "watched") {
    const address = excerpt.watchedAddress;
    return { start: address & -ROW_BYTES, address, bytes: 1, name: "" };
  }
  const operand = [...done, ...(phase ? [phase] : [])].findLast(
    ({ use, address }) =>
      (use === "READ" || use === "WRITE") && (address & -BLOCK_BYTES) in excerpt.memory,
  );
  if (follow === "operand" && operand) {
    return { ...operand, start: operand.address & -BLOCK_BYTES };
  }
  const address = step.registers[STACK_POINTER] & ADDRESS_MASK;
  const name = "at the stack pointer";
  // An empty stack's pointer lies just past the end of the RAM.
  const start = [address & -ROW_BYTES, address & -BLOCK_BYTES, address - BLOCK_BYTES].find(
    (first) =>
      [first, first + BLOCK_BYTES - 1].every((at) => (at & -BLOCK_BYTES) in excerpt.memory),
  );
  return { start: start ?? address & -ROW_BYTES, address, bytes: 4, name };
}

/**
 * The excerpt's bytes by address, after the writes that are over.
 * @param {Moment} moment
 */
function contentAt({ excerpt, done }) {
  /** @type {Map<number, number>} */
  const content = new Map();
  for (const [block, digits] of Object.entries(excerpt.memory)) {
    bytesOf(digits).forEach((value, n) => content.set(Number(block) + n, value));
  }
  for (const { use, fault, address, bytes, value } of done) {
    for (let n = 0; use === "WRITE" && !fault && content.has(address) && n < bytes; n++) {
      content.set(address + n, (value >> (8 * (bytes - 1 - n))) & 0xff);
    }
  }
  return content;
}
