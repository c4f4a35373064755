/** @import { Line, Moment } from "./excerpt.js" */
import { html, part } from "../common/dom.js";
import { hex } from "./excerpt.js";

const LINES_BEFORE = 12;
const LINES_AFTER = 20;

/**
 * Shows the code around the program counter, with the clocks that each line took when it last ran.
 * @param {Moment} moment
 */
export function showCode({ excerpt, step, index }) {
  const clocks = new Map(
    excerpt.steps
      .slice(0, index + 1)
      .filter(({ kind }) => kind === "INSTRUCTION")
      .map(({ line, start, end }) => [line.address, end - start]),
  );
  const lines = around(step.line, excerpt.listing);
  const rows = lines.map((line) => row(line, line === step.line, clocks.get(line.address)));
  const view = part("listing");
  view.classList.toggle("waits", step.kind !== "INSTRUCTION");
  const before = view.querySelector(`[data-address="${step.line.address}"]`);
  const top = before instanceof HTMLElement ? before.offsetTop - view.scrollTop : Infinity;
  view.replaceChildren(
    ...rows.flatMap((element, i) => {
      const name = functionOf(lines[i]);
      const isNew = name !== "" && (i === 0 || name !== functionOf(lines[i - 1]));
      return isNew ? [html("div", { class: "label" }, `${name}:`), element] : [element];
    }),
  );
  // The code stands still while the line moves within the view, as in a loop.
  const current = rows[lines.indexOf(step.line)];
  const staysPut =
    top >= current.offsetHeight && top < view.clientHeight - 2 * current.offsetHeight;
  const rowsAbove = Math.round(view.clientHeight / 3 / current.offsetHeight);
  const first = view.children[Math.max(0, [...view.children].indexOf(current) - rowsAbove)];
  const aligned = first instanceof HTMLElement ? first.offsetTop : 0;
  view.scrollTop = staysPut ? current.offsetTop - top : aligned;
  const chain = [step.line.place || `0x${hex(step.line.address, 6)}`, ...step.callers];
  part("callers").replaceChildren("In ", html("b", {}, chain[0]));
  if (chain.length > 1) {
    part("callers").append(`, from ${chain.slice(1).join(" ‹ ")}`);
  }
  part("callers").title = chain.join("\n");
}

/** @param {(address: string) => void} runTo */
export function onLineClick(runTo) {
  part("listing").addEventListener("click", ({ target }) => {
    const line = target instanceof Element ? target.closest("[data-address]") : null;
    if (line && getSelection()?.isCollapsed) {
      runTo(`0x${hex(Number(line.getAttribute("data-address")), 6)}`);
    }
  });
}

/**
 * The lines that join up with one in memory.
 * @param {Line} present
 * @param {Line[]} listing
 */
function around(present, listing) {
  /** @param {Line} line */
  const end = (line) => line.address + 2 * line.words.length;
  const byStart = new Map(listing.map((line) => [line.address, line]));
  const byEnd = new Map(listing.map((line) => [end(line), line]));
  const lines = [present];
  let line = byEnd.get(present.address);
  for (let count = 0; line && count < LINES_BEFORE; count++, line = byEnd.get(line.address)) {
    lines.unshift(line);
  }
  line = byStart.get(end(present));
  for (let count = 0; line && count < LINES_AFTER; count++, line = byStart.get(end(line))) {
    lines.push(line);
  }
  return lines;
}

/** @param {Line} line */
const functionOf = (line) => line.place.replace(/\+0x[0-9a-f]+$/, "");

/**
 * @param {Line} line
 * @param {boolean} isPresent
 * @param {number | undefined} clocks
 */
function row({ address, words, text, note }, isPresent, clocks) {
  const code = words.map((word) => hex(word, 4));
  return html(
    "div",
    {
      class: "line",
      "data-address": address,
      "aria-current": String(isPresent),
      title: `${code.join(" ")}\n${text} ${note}`,
    },
    html("span", { class: "address" }, hex(address, 6)),
    html("span", { class: "words" }, code[0] + (code.length > 1 ? "…" : "")),
    html("span", { class: "text" }, text, note ? html("i", {}, ` ${note}`) : ""),
    html("span", { class: "cost", title: "Its clocks when it last ran" }, String(clocks ?? "")),
  );
}
