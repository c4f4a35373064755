/** @import { Moment } from "./excerpt.js" */
/** @import { Figure } from "./flame.js" */
/** @import { Choice, Program } from "./program.js" */
import { find, html, part, set } from "../common/dom.js";
import { acceptFiles } from "../common/files.js";
import { tell } from "../common/notice.js";
import { ask, attempt } from "../common/server.js";
import { Stored } from "../common/store.js";
import { drawBus } from "./bus.js";
import { showClocks } from "./clocks.js";
import { onLineClick, showCode } from "./code.js";
import { showConsole } from "./console.js";
import { Controls } from "./controls.js";
import { Cursor } from "./cursor.js";
import { showFlame } from "./flame.js";
import { showMemory } from "./memory.js";
import { WHOLE_RUN, storedChoice } from "./program.js";
import { showRegisters } from "./registers.js";

/**
 * @typedef {object} Overview a whole run
 * @property {string} name
 * @property {number} megahertz
 * @property {number} firstCycle
 * @property {number} lastCycle
 * @property {{kind: string, isFault: boolean, text: string, advice: string[]}} outcome
 * @property {string[]} functions
 * @property {Figure[]} figures
 * @property {number} busyCycles
 * @property {string} flameGraph
 */

const choice = storedChoice();
const shownCycle = new Stored("board-cycle", 0);
const cursor = new Cursor(show);
const controls = new Controls(cursor);
const follow = find("#follow", HTMLSelectElement);
const watched = find("#watched", HTMLInputElement);
const typed = find("#typed", HTMLTextAreaElement);
const draw = find("#draw", HTMLInputElement);
const figureList = find("#figure", HTMLSelectElement);
const sampleButtons = [...document.querySelectorAll("[data-sample]")];

let overview = { firstCycle: 0, lastCycle: 0, megahertz: 0 };
let openings = 0;
/** @type {Program} what a visitor's figure firmware gets: the drawing that was run last */
let drawing = { sample: "figures" };

/** @param {Moment} moment */
function show(moment) {
  shownCycle.save(moment.cycle);
  controls.show(moment.cycle, overview);
  showCode(moment);
  showClocks(moment, (cycle) => controls.pause().goTo(cycle));
  showRegisters(moment);
  showMemory(moment);
  showConsole(moment);
  drawBus(moment);
}

/**
 * Runs a program. If the server refuses it, the one before stays.
 * @param {Choice} wanted
 * @param {number} [cycle] where to start; else at the first work after the pen's lift, or the reset
 */
async function open(wanted, cycle) {
  const number = ++openings;
  controls.pause();
  /** @type {Overview} */
  const answer = await ask("board/open", wanted);
  if (number !== openings) {
    return;
  }
  const { program, figure } = wanted;
  const penLift = answer.figures.find(({ timing }) => timing.id === figure)?.latency.first;
  // Name and graph change with the registers, so that one program's never stand over another's.
  await cursor.load({ ...answer, program }, cycle ?? penLift ?? 0, () => showRun(wanted, answer));
  if (overview === answer && cycle === undefined && cursor.moment?.step.kind === "SLEEP") {
    await cursor.stepInstruction(1);
  }
}

/**
 * @param {Choice} wanted
 * @param {Overview} run
 */
function showRun(wanted, run) {
  overview = run;
  choice.save(wanted);
  showOutcome(run);
  part("bench").classList.toggle("of-figure", wanted.figure !== WHOLE_RUN);
  showFlame(run, wanted.figure, goFromFlame);
  part("functions").replaceChildren(...run.functions.map((value) => html("option", { value })));
  showInputs(wanted.program);
}

/** @param {Program} program */
function showInputs({ sample, file, typed: text = "", sketch }) {
  drawing = sketch ? { sketch } : sample === "figures" ? { sample } : drawing;
  draw.checked = Boolean(sketch ?? sample);
  part("drawing").hidden = !file;
  part("typing").hidden = !file || draw.checked;
  typed.value = text;
  watched.value = "";
  follow.value = follow.value === "watched" ? "operand" : follow.value;
  for (const element of sampleButtons) {
    const isRunning = !file && element.getAttribute("data-sample") === sample;
    set(element, { "aria-pressed": String(isRunning) });
  }
}

/** @param {Overview} run */
function showOutcome({ name, outcome: { kind, isFault, text, advice } }) {
  set(part("outcome"), { class: isFault ? "bad" : "hint", "data-kind": kind }).replaceChildren(
    html("b", {}, name),
    ` ${[text, ...advice].join(" ")}`,
  );
}

/** @param {number} cycle */
async function goFromFlame(cycle) {
  await controls.pause().goTo(cycle);
  part("listing").scrollIntoView({ block: "nearest" });
}

/** @param {Choice} wanted */
function choose(wanted) {
  tell("");
  attempt(() => open(wanted));
}

for (const sample of sampleButtons) {
  const program = { sample: sample.getAttribute("data-sample") ?? "" };
  sample.addEventListener("click", () => choose({ program, figure: WHOLE_RUN }));
}
acceptFiles(find("#image", HTMLInputElement), document.body, (file) =>
  open({ program: { file }, figure: WHOLE_RUN }),
);
figureList.addEventListener("change", () => {
  const figure = Number(figureList.value);
  // The list names the graph that is shown, so it changes only once the server has agreed.
  figureList.value = String(choice.value.figure);
  choose({ ...choice.value, figure });
});
draw.addEventListener("change", () => {
  const program = { file: choice.value.program.file, ...(draw.checked ? drawing : {}) };
  // The box shows what runs, so it changes only once the server has agreed.
  draw.checked = !draw.checked;
  choose({ program, figure: WHOLE_RUN });
});
part("typing").addEventListener("submit", (event) => {
  event.preventDefault();
  const program = { ...choice.value.program, typed: typed.value };
  tell("");
  attempt(() => open({ program, figure: WHOLE_RUN }, Infinity));
});
part("watch").addEventListener("submit", (event) => {
  event.preventDefault();
  cursor.watch(watched.value, () => (follow.value = "watched"));
});
follow.addEventListener("change", () => cursor.moment && showMemory(cursor.moment));
onLineClick((address) => controls.pause().runTo(address, false));
addEventListener("resize", () => {
  if (cursor.moment) {
    showCode(cursor.moment);
    drawBus(cursor.moment);
  }
});

// The Figures page's link starts at the pen's lift; a reload goes on where the visitor was.
const isFromLink = location.hash !== "";
history.replaceState(null, "", location.pathname);
if (isFromLink && !choice.value.program.sketch) {
  tell("A drawing stays in its own tab. Follow its flame graph link in that tab.");
}
attempt(() => open(choice.value, isFromLink ? undefined : shownCycle.value));
