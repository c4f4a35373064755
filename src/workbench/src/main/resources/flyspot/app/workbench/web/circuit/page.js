/** @import { Writing } from "../common/pad.js" */
/** @import { Sample } from "../common/server.js" */
/** @import { Checked, Place, Task } from "./types.js" */
import { characterPad } from "../common/character-pad.js";
import { part, showPicture } from "../common/dom.js";
import { Problem, ask, attempt, refresher } from "../common/server.js";
import { Counterexample } from "./counterexample.js";
import { showComparison } from "./digits.js";
import { Hand } from "./hand.js";
import { offerRepairs } from "./repairs.js";
import { Run } from "./run.js";
import { Sheet } from "./sheet.js";
import { Source } from "./source.js";
import { showVerdict } from "./verdict.js";

/** @typedef {{tasks: Sample<Task>[], digits: Sample<Writing>[], offersRepairs: boolean}} Setup */

const VERILOG_NAME = /\.s?v$/i;

/** @type {Hand | null} */
let hand = null;

const sheet = new Sheet(
  (at) => hand?.poke(at) ?? false,
  // The controls change along with the wires, so that the browser draws one frame and not two.
  (frame) => {
    hand?.showInputs();
    hand?.showOutputs(frame);
  },
);

attempt(async () => {
  /** @type {Setup} */
  const setup = await ask("circuit/setup");
  const check = refresher([part("proof")], async () => {
    const { task } = source;
    part("proof").ariaBusy = "true";
    /** @type {Checked} */
    const checked = await ask("circuit/check", task)
      .catch(unreadable)
      .finally(() => (part("proof").ariaBusy = null));
    source.showCircuits(checked);
    show(task, checked, setup.offersRepairs);
    read();
  });
  const read = refresher([part("comparison")], async () => {
    const { file, choices } = source.task;
    if (!part("writing").hidden) {
      showComparison(await ask("circuit/read", { file, choices, writing: pad.writing }));
    }
  });
  const source = new Source(setup.tasks, check);
  const options = { samples: setup.digits, first: 8, digits: true, dropZone: part("writing") };
  const pad = characterPad(part("writing"), options, read);
  check();
});

/**
 * What is wrong with a file belongs where its verdict would be.
 * @param {unknown} fault
 * @returns {Checked}
 */
function unreadable(fault) {
  if (!(fault instanceof Problem)) {
    throw fault;
  }
  return {
    circuit: "",
    circuits: [],
    standard: { circuits: [], diagram: "", isDetector: false },
    proof: null,
    remarks: [[{ text: fault.message, place: null }]],
    slips: [],
    inputs: [],
    outputs: [],
    drive: null,
    panel: null,
  };
}

/**
 * @param {Task} task
 * @param {Checked} checked
 * @param {boolean} offersRepairs
 */
function show(task, checked, offersRepairs) {
  const { circuit, circuits, standard, proof, drive, panel } = checked;
  const fault = proof?.fault;
  const readsDigits = standard.isDetector && Boolean(proof) && !task.choices.moore;
  const isDrawn = !VERILOG_NAME.test(task.file.name);
  const cards = {
    sheet: isDrawn,
    fault,
    repairs: offersRepairs && isDrawn && fault,
    "feeders-choice": fault,
    hand: panel,
    table: standard.diagram,
    writing: readsDigits,
    comparison: readsDigits,
  };
  Object.entries(cards).forEach(([id, applies]) => (part(id).hidden = !applies));
  if (standard.diagram) {
    showPicture(part("diagram"), standard.diagram);
  }
  showVerdict(task.file.name, checked, pointAt);

  const run = new Run(task, checked);
  const moved = () => {
    rows?.select(run.row, run.actionsByHand > 0);
    sheet.refresh();
  };
  /** @param {number} row */
  const choose = (row) => {
    run.goTo(row);
    moved();
  };
  const rows = fault && new Counterexample(fault, checked, choose);
  rows?.select(run.row, false);
  hand = panel && new Hand(panel, (drive ?? panel).clock, run, moved);
  const subject = { file: task.file, circuit, run: panel && run, isDrawn };
  sheet.open(circuits.length > 0 ? subject : null);

  const slips = checked.slips.map((place) => ({ place, sign: "!", look: "slip" }));
  offerRepairs(task, pointAt, (places) =>
    sheet.flag([
      ...slips,
      ...places.map((place, i) => ({ place, sign: `#${i + 1}`, look: "repair" })),
    ]),
  );
  if (!proof && slips.length > 0) {
    sheet.pointAt(slips[0].place);
  }
}

/** @param {Place} place */
function pointAt(place) {
  sheet.pointAt(place);
  part("schematic").scrollIntoView({ block: "nearest" });
}
