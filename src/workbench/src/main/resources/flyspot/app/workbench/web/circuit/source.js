/** @import { Attachment } from "../common/files.js" */
/** @import { Sample } from "../common/server.js" */
/** @import { Checked, Task } from "./types.js" */
import { button, find, html, part } from "../common/dom.js";
import { acceptFiles } from "../common/files.js";
import { Stored } from "../common/store.js";

/** @type {[string, string][]} */
const STANDARDS = [
  ["detector", "the detector's table"],
  ["front-end", "the whole front end"],
];
const TABLE_NAME = /\.(kiss2?|kis)$/i;
const FIRST_SAMPLE = 4;

/** The card that says which drawing is checked, and against what. It outlives a reload. */
export class Source {
  #stored;
  #changed;
  #samples;
  #circuit = find("#circuit", HTMLSelectElement);
  #against = find("#against", HTMLSelectElement);
  #standardCircuit = find("#standard-circuit", HTMLSelectElement);
  #moore = find("#moore", HTMLInputElement);
  #pins = find("#pins", HTMLInputElement);

  /**
   * @param {Sample<Task>[]} samples
   * @param {() => void} changed
   */
  constructor(samples, changed) {
    this.#stored = new Stored("circuit-task", (samples[FIRST_SAMPLE] ?? samples[0]).content);
    this.#changed = changed;
    this.#samples = samples.map(({ title, content }) => ({
      file: content.file,
      element: button(title, () => this.#change({ ...content, standard: this.task.standard })),
    }));
    part("samples").append(...this.#samples.map(({ element }) => element));
    acceptFiles(find("#drawing-file", HTMLInputElement), document.body, async (file) =>
      TABLE_NAME.test(file.name) ? this.#takeStandard(file) : this.#takeDrawing(file),
    );
    const standard = find("#standard-file", HTMLInputElement);
    acceptFiles(standard, standard.parentElement ?? standard, async (file) =>
      this.#takeStandard(file),
    );
    this.#against.onchange = () => this.#change({ against: this.#against.value });
    this.#standardCircuit.onchange = () =>
      this.#change({ standardCircuit: this.#standardCircuit.value });
    this.#circuit.onchange = () => this.#choose({ circuit: this.#circuit.value });
    this.#moore.onchange = () => this.#choose({ moore: this.#moore.checked });
    this.#pins.onchange = () => this.#choose({ pins: this.#pins.value });
    this.#showTask();
  }

  get task() {
    return this.#stored.value;
  }

  /** @param {Checked} checked it knows the circuits of both files */
  showCircuits({ circuit, circuits, standard }) {
    fill(
      this.#circuit,
      circuits.map((name) => [name, name]),
      circuit,
    );
    this.#circuit.disabled = circuits.length < 2;
    /** @type {[string, string][]} */
    const named = standard.circuits.map((name) => [name, `its circuit ${name}`]);
    fill(
      this.#standardCircuit,
      [["", "its matching circuit"], ...named],
      this.task.standardCircuit,
    );
    this.#standardCircuit.hidden = named.length < 2;
  }

  /** @param {Attachment} file a new version of the same file keeps the choices */
  #takeDrawing(file) {
    const { choices } = this.task;
    const isSame = file.name === this.task.file.name;
    this.#change({ file, choices: isSame ? choices : { ...choices, circuit: "", pins: "" } });
  }

  /** @param {Attachment} standard */
  #takeStandard(standard) {
    this.#change({ against: "file", standard, standardCircuit: "" });
  }

  /** @param {Partial<Task["choices"]>} choices */
  #choose(choices) {
    this.#change({ choices: { ...this.task.choices, ...choices } });
  }

  /** @param {Partial<Task>} change */
  #change(change) {
    this.#stored.save({ ...this.task, ...change });
    this.#showTask();
    this.#changed();
  }

  #showTask() {
    const { file, choices, against, standard } = this.task;
    for (const sample of this.#samples) {
      sample.element.ariaPressed = String(sample.file.base64 === file.base64);
    }
    fill(this.#against, standard ? [...STANDARDS, ["file", standard.name]] : STANDARDS, against);
    this.#moore.checked = choices.moore;
    this.#pins.value = choices.pins;
  }
}

/**
 * @param {HTMLSelectElement} list
 * @param {[string, string][]} options each value with its title
 * @param {string} chosen
 */
function fill(list, options, chosen) {
  list.replaceChildren(...options.map(([value, title]) => html("option", { value }, title)));
  list.value = chosen;
}
