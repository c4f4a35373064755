/** @import { Moment, Phase, Step, Word } from "./excerpt.js" */
import { counted, html, part } from "../common/dom.js";
import { hex, titleOf } from "./excerpt.js";

const STOP = 0x4e72;

/** What clocks are spent on, in the order in which they are listed. */
export const USES = {
  FETCH: "fetch",
  READ: "read",
  WRITE: "write",
  ACKNOWLEDGE: "acknowledge",
  WAIT: "wait for E",
  INTERNAL: "internal",
  ASLEEP: "asleep",
};

/**
 * Shows a step's clocks in their order and by their use, and what is going on now.
 * @param {Moment} moment
 * @param {(cycle: number) => void} goTo
 */
export function showClocks(moment, goTo) {
  const { step, phase } = moment;
  part("doing").replaceChildren(html("b", {}, titleOf(step)), html("i", {}, remark(step)));
  part("total").textContent = phase ? counted(step.end - step.start, "clock") : "";
  part("phases").replaceChildren(
    ...step.phases.flatMap((one) =>
      piecesOf(one).map(({ use, clocks }) => {
        const state = one === phase ? "now" : one.start > moment.cycle ? "ahead" : "";
        const title = `${USES[use]}: ${counted(clocks, "clock")}`;
        const hasRoom = clocks / (step.end - step.start) > 0.045 * USES[use].length;
        const label = `${hasRoom ? USES[use] : ""} ${number(clocks)}`.trim();
        const piece = html("span", { class: state, "data-use": use, title }, label);
        piece.style.flexGrow = String(clocks);
        piece.addEventListener("click", () => goTo(one.start));
        return piece;
      }),
    ),
  );
  const pieces = step.phases.flatMap(piecesOf);
  part("shares").replaceChildren(
    ...Object.entries(USES).flatMap(([use, name]) => {
      const sum = pieces.reduce((total, one) => total + (one.use === use ? one.clocks : 0), 0);
      return sum ? [html("li", { "data-use": use }, `${name} `, html("b", {}, number(sum)))] : [];
    }),
  );
  part("phase").textContent = phase ? describe(phase) : "Step back to see what led here.";
  showQueue(moment);
}

/** @param {number} clocks */
const number = (clocks) => clocks.toLocaleString("en");

/**
 * @param {Phase} phase
 * @returns {{use: keyof typeof USES, clocks: number}[]}
 */
function piecesOf({ use, clocks, waitForE }) {
  const own = { use, clocks: clocks - waitForE };
  return waitForE ? [own, { use: "WAIT", clocks: waitForE }] : [own];
}

/** @param {Step} step */
function remark({ kind, exception, line }) {
  if (kind === "INSTRUCTION") {
    return exception ? ` with exception: ${exception}` : ` ${line.note}`;
  }
  return kind === "EXCEPTION" ? " is taken" : "";
}

/** @param {Phase} phase */
function describe({ use, address, name, bytes, value, waitForE, fault }) {
  const place = hex(address, 6) + (name ? ` (${name})` : "");
  const data = `${bytes === 1 ? "the byte " : ""}${hex(value, 2 * bytes)}`;
  const text = {
    FETCH: `Fetches ${data}, a word of the program, from ${place}.`,
    READ: `Reads ${data} from ${place}.`,
    WRITE: `Writes ${data} to ${place}.`,
    ACKNOWLEDGE: `Acknowledges the interrupt, and takes vector ${value}.`,
    INTERNAL: "Works inside the chip, while the bus rests.",
    ASLEEP: "STOP has put the processor to sleep until an interrupt comes.",
  }[use];
  if (fault) {
    return `The ${USES[use]} at ${place} fails: ${fault}.`;
  }
  return waitForE ? `${text} It waits ${waitForE} clocks for E, the slow devices' clock.` : text;
}

/** @param {Moment} moment */
function showQueue({ step, cycle, excerpt, index }) {
  const fetched = step.phases.filter(
    ({ use, fault, start, clocks }) => use === "FETCH" && !fault && start + clocks <= cycle,
  );
  const next = excerpt.steps[index + 1]?.line;
  /** @param {Word} word */
  const role = ({ address }) => {
    const offset = address - step.line.address;
    if (step.kind === "INSTRUCTION" && offset >= 0 && offset < 2 * step.line.words.length) {
      return offset === 0 ? "this opcode" : "extension";
    }
    if (step.kind !== "INSTRUCTION" && step.queue[0].value === STOP && offset < 0 && offset >= -4) {
      return "left by STOP";
    }
    return address === next?.address ? "next opcode" : "read ahead";
  };
  part("queue").replaceChildren(
    ...[...step.queue, ...fetched]
      .slice(-2)
      .map((word) =>
        html(
          "li",
          { class: word === fetched.at(-1) ? "changed" : "" },
          html("b", {}, hex(word.value, 4)),
          html("span", { class: "hint" }, `at ${hex(word.address, 6)}`, html("br"), role(word)),
        ),
      ),
  );
}
