/** @import { Moment } from "./excerpt.js" */
import { html, part } from "../common/dom.js";
import { STATUS_REGISTER, hex } from "./excerpt.js";

const USER_STACK = 17;
const SUPERVISOR_STACK = 18;
const TRACE_BIT = 0x8000;
const SUPERVISOR_BIT = 0x2000;
const FLAGS = [
  { letter: "X", name: "extend", bit: 16 },
  { letter: "N", name: "negative", bit: 8 },
  { letter: "Z", name: "zero", bit: 4 },
  { letter: "V", name: "overflow", bit: 2 },
  { letter: "C", name: "carry", bit: 1 },
];

/**
 * Shows the registers as a step begins, and marks what the step before has changed.
 * @param {Moment} moment
 */
export function showRegisters({ excerpt, index, step: { registers, line } }) {
  const before = excerpt.steps[index - 1]?.registers ?? registers;
  const status = registers[STATUS_REGISTER];
  /** @type {(name: string, title: string, number: number, digits?: number) => HTMLElement} */
  const register = (name, title, number, digits = 8) =>
    entry(name, title, hex(registers[number], digits), registers[number] !== before[number]);
  part("registers").replaceChildren(
    ...[0, 1, 2, 3, 4, 5, 6, 7].flatMap((n) => [
      register(`d${n}`, "data register", n),
      register(`a${n}`, n === 7 ? "the stack pointer, sp" : "address register", 8 + n),
    ]),
    entry("pc", "program counter", hex(line.address, 8), false),
    status & SUPERVISOR_BIT
      ? register("usp", "the user mode's stack pointer", USER_STACK)
      : register("ssp", "the supervisor mode's stack pointer", SUPERVISOR_STACK),
    register("sr", "status register", STATUS_REGISTER, 4),
  );
  part("flags").replaceChildren(
    ...FLAGS.map(({ letter, name, bit }) => {
      const title = `${name} flag, ${status & bit ? "set" : "clear"}`;
      return html("abbr", { class: status & bit ? "set" : "", title }, letter);
    }),
  );
  const mode = status & SUPERVISOR_BIT ? "supervisor" : "user";
  part("mode").textContent = status & TRACE_BIT ? `${mode}, tracing` : mode;
  part("mask").textContent = String((status >> 8) & 7);
}

/**
 * @param {string} name
 * @param {string} title
 * @param {string} value
 * @param {boolean} isChanged
 */
function entry(name, title, value, isChanged) {
  const attributes = { "data-register": name, class: isChanged ? "changed" : "" };
  return html("div", { title }, html("dt", {}, name), html("dd", attributes, value));
}
