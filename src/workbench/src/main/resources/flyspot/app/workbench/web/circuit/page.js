/** @import { Attachment } from "../common/files.js" */
/** @import { MarkedPoint } from "../common/frame.js" */
/** @import { Writing } from "../common/pad.js" */
/** @import { Sample } from "../common/server.js" */
/** @import { Fault } from "./counterexample.js" */
import { characterPad } from "../common/character-pad.js";
import { light } from "../common/diagram.js";
import { button, counted, find, html, part, showPicture, svg } from "../common/dom.js";
import { acceptFiles } from "../common/files.js";
import { chips, drawFrame, mark } from "../common/frame.js";
import { Problem, ask, attempt, refresher } from "../common/server.js";
import { Stored } from "../common/store.js";
import { showCounterexample } from "./counterexample.js";

/** @typedef {{samples: Sample<Attachment>[], digits: Sample<Writing>[], diagram: string}} Setup */
/** @typedef {{points: MarkedPoint[], paper: string | null, tuned: string | null}} Reading */
/** @typedef {{rows: string[], expected: Reading, actual: Reading | null, trouble: string}} Comparison */

/**
 * @typedef {object} Proof
 * @property {keyof typeof VERDICTS} verdict
 * @property {string} summary
 * @property {string} circuit
 * @property {Record<string, keyof typeof VERDICTS>} outputs
 * @property {string[]} notes
 * @property {Fault | null} fault
 */

const VERDICTS = {
  EQUIVALENT: {
    word: "Equivalent",
    sign: "✓",
    look: "good",
    instead:
      "Every state that the circuit can reach was tried with all four values of the two cells, " +
      "and each output was the table's. So no input, however long, tells them apart. " +
      "The clock acts on one edge alone, and a reset, if there is one, works from every state.",
  },
  DIFFERENT: { word: "Different", sign: "✗", look: "bad", instead: "" },
  UNDECIDED: {
    word: "Undecided",
    sign: "?",
    look: "",
    instead: "No difference was found within the workbench's limits. flyspot verify searches on.",
  },
  REFUSED: {
    word: "Cannot be checked",
    sign: "!",
    look: "",
    instead:
      "Mend the file and drop it here again. Options such as --pin and --engine belong to " +
      "flyspot verify, on the command line.",
  },
};

attempt(async () => {
  /** @type {Setup} */
  const setup = await ask("circuit/setup");
  showPicture(part("diagram"), setup.diagram);
  const file = new Stored("circuit", setup.samples[setup.samples.length - 1].content);

  const verify = refresher([part("proof")], async () => {
    const checked = file.value;
    setup.samples.forEach(({ content }, i) => {
      buttons[i].ariaPressed = String(content.base64 === checked.base64);
    });
    /** @type {Proof} */
    const proof = await ask("circuit/verify", checked).catch(refused);
    showProof(checked.name, proof);
  });
  const read = refresher([part("comparison")], async () => {
    showComparison(await ask("circuit/read", { file: file.value, writing: pad.writing }));
  });
  /** @param {Attachment} chosen */
  const choose = async (chosen) => {
    file.save(chosen);
    verify();
    read();
  };

  const buttons = setup.samples.map(({ title, content }) => button(title, () => choose(content)));
  part("samples").append(...buttons);
  acceptFiles(find("#source input", HTMLInputElement), document.body, choose);
  const options = { samples: setup.digits, first: 8, digits: true, dropZone: part("writing") };
  const pad = characterPad(part("writing"), options, read);
  verify();
  read();
});

/**
 * What is wrong with a file belongs where its verdict would be.
 * @param {unknown} fault
 * @returns {Proof}
 */
function refused(fault) {
  if (!(fault instanceof Problem)) {
    throw fault;
  }
  const summary = fault.message;
  return { verdict: "REFUSED", summary, circuit: "", outputs: {}, notes: [], fault: null };
}

/**
 * @param {string} name
 * @param {Proof} proof
 */
function showProof(name, { verdict, summary, circuit, outputs, notes, fault }) {
  part("verdict").dataset.verdict = verdict;
  part("verdict-sign").textContent = VERDICTS[verdict].sign;
  part("verdict-word").textContent = VERDICTS[verdict].word;
  part("file-name").textContent = circuit ? `${name}, circuit “${circuit}”` : name;
  part("summary").textContent = summary.replace(`${verdict.toLowerCase()}: `, "");
  part("notes").replaceChildren(...notes.map((note) => html("li", {}, note)));
  part("outputs").replaceChildren(
    ...Object.entries(outputs).map(([output, own]) => {
      const { look, word, sign } = VERDICTS[own];
      return html("span", { class: look, title: `${output}: ${word}` }, `${output} ${sign}`);
    }),
  );
  part("fault").hidden = !fault;
  part("no-fault").hidden = Boolean(fault);
  part("no-fault-title").textContent = verdict === "REFUSED" ? "What now" : "No counterexample";
  part("no-fault-text").textContent = VERDICTS[verdict].instead;
  if (fault) {
    showCounterexample(fault);
  } else {
    light(part("diagram"), "", "");
  }
}

/** @param {Comparison} comparison */
function showComparison({ rows, expected, actual, trouble }) {
  showReading(part("expected"), rows, expected, "missed by the circuit");
  if (actual) {
    showReading(part("actual"), rows, actual, "that the table does not give");
  } else {
    part("actual").replaceChildren(html("p", {}, `No digit can be read. ${trouble}`));
  }
}

/**
 * @param {Element} container
 * @param {string[]} rows
 * @param {Reading} reading
 * @param {string} surplusMeans
 */
function showReading(container, rows, { points, paper, tuned }, surplusMeans) {
  const frame = svg("svg", { class: "frame", role: "img", "aria-label": "Frame with points" });
  drawFrame(frame, rows).append(...points.map(mark));
  const surplus = points.filter((point) => point.surplus).length;
  const legend = surplus ? `Broken outline: ${counted(surplus, "point")} ${surplusMeans}.` : "";
  container.replaceChildren(
    frame,
    html(
      "div",
      {},
      answer("paper", paper),
      answer("tuned", tuned),
      html("div", { class: "sequence" }, ...chips(points)),
      html("p", { class: "hint" }, legend),
    ),
  );
}

/**
 * @param {string} method
 * @param {string | null} label
 */
function answer(method, label) {
  const words = [html("b", {}, method), html("span", { class: "hint" }, label ? "" : "rejected")];
  const digit = html("output", { "data-method": method }, label ?? "?");
  return html("div", { class: "answer" }, digit, html("span", {}, ...words));
}
