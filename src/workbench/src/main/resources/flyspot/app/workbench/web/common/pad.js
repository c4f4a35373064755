/** @import { Stroke } from "./pen.js" */
/** @import { Attachment } from "./files.js" */
import { find, svg, through } from "./dom.js";
import { tell } from "./notice.js";
import { followPen } from "./pen.js";
import { Stored } from "./store.js";
import { undoByKeys } from "./undo-keys.js";

/** @typedef {{image: Attachment, note: string}} Sheet */
/** @typedef {{strokes: Stroke[], sheet: Sheet | null}} Writing strokes, or a picture instead */

/** @type {Writing} */
export const BLANK = { strokes: [], sheet: null };

const PAUSE_MS = 300;
const MOST_UNDONE = 200;

/** A drawing surface with its Undo, Redo and Clear buttons. What is on it outlives a reload. */
export class Pad {
  #stored;
  #changed;
  #isSample;
  #layer = svg("g", { class: "ink" });
  #undoButton;
  #redoButton;
  #clearButton;
  /** @type {Writing[]} */
  #history = [];
  /** @type {Writing[]} */
  #undone = [];
  /** @type {Stroke[]} */
  #drawn = [];

  /**
   * @param {HTMLElement} card holds the surface and the buttons
   * @param {Writing} first for a new visitor
   * @param {() => void} changed
   * @param {(writing: Writing) => boolean} [isSample] whether the next stroke takes its place
   */
  constructor(card, first, changed, isSample = () => false) {
    this.#stored = new Stored(`pad-${location.pathname}`, first);
    this.#changed = changed;
    this.#isSample = isSample;
    this.surface = find(".pad", SVGSVGElement, card);
    const wet = svg("g", { class: "ink wet" });
    this.surface.append(this.#layer, wet);
    followPen(this.surface, wet, (stroke) => this.#add(stroke));
    this.#undoButton = find(".undo", HTMLButtonElement, card);
    this.#undoButton.addEventListener("click", () => this.#undo());
    this.#redoButton = find(".redo", HTMLButtonElement, card);
    this.#redoButton.addEventListener("click", () => this.#redo());
    this.#clearButton = find(".clear", HTMLButtonElement, card);
    this.#clearButton.addEventListener("click", () => this.replace(BLANK));
    this.#undoButton.ariaKeyShortcuts = "Control+Z";
    this.#redoButton.ariaKeyShortcuts = "Control+Shift+Z Control+Y";
    addEventListener("keydown", (event) => undoByKeys(event, this.#undoButton, this.#redoButton));
    this.#draw();
  }

  get writing() {
    return this.#stored.value;
  }

  get isBlank() {
    return this.writing.strokes.length === 0 && this.writing.sheet === null;
  }

  /** The elements that show the strokes, in their order. */
  get paths() {
    return [...this.#layer.children];
  }

  /**
   * Changes what is on the pad, as one step for Undo.
   * @param {Writing} writing
   */
  replace(writing) {
    this.#history = [...this.#history.slice(-MOST_UNDONE), this.writing];
    this.#undone = [];
    this.amend(writing);
  }

  /**
   * Changes what is on the pad, as part of the last step.
   * @param {Writing} writing
   */
  amend(writing) {
    tell("");
    this.#stored.save(writing);
    this.#changed();
    this.#draw();
  }

  /** @param {Stroke} stroke */
  #add(stroke) {
    const earlier = this.#isSample(this.writing) ? [] : this.writing.strokes;
    // A fixed pause, or the simulated tablet would have to sit through the visitor's thinking.
    const startMs = (earlier.at(-1)?.at(-1)?.[2] ?? 0) + PAUSE_MS;
    const later = stroke.map(([x, y, ms]) => [x, y, startMs + ms]);
    this.replace({ strokes: [...earlier, later], sheet: null });
  }

  // A reload empties the history, and Undo then goes back stroke by stroke.
  #undo() {
    this.#undone.push(this.writing);
    this.amend(this.#history.pop() ?? { strokes: this.writing.strokes.slice(0, -1), sheet: null });
  }

  #redo() {
    this.#history.push(this.writing);
    this.amend(this.#undone.pop() ?? this.writing);
  }

  #draw() {
    const { strokes, sheet } = this.writing;
    // Strokes that stay keep their elements, so a full page costs little more than an empty one.
    let kept = 0;
    while (kept < strokes.length && strokes[kept] === this.#drawn[kept]) {
      kept++;
    }
    this.paths.slice(kept).forEach((element) => element.remove());
    this.#layer.append(...strokes.slice(kept).map((stroke) => svg("path", { d: through(stroke) })));
    this.#drawn = strokes;
    if (sheet) {
      const href = `data:image/png;base64,${sheet.image.base64}`;
      this.#layer.append(svg("image", { class: "on-white", href, width: "100%", height: "100%" }));
    }
    this.#clearButton.disabled = this.isBlank;
    const isSample = this.#isSample(this.writing);
    this.surface.classList.toggle("sample", isSample);
    this.#undoButton.disabled = this.#history.length === 0 && (this.isBlank || isSample);
    this.#redoButton.disabled = this.#undone.length === 0;
  }
}
