/** @import { Pad, Writing } from "../common/pad.js" */
/** @import { Sample } from "../common/server.js" */
import { characterPad } from "../common/character-pad.js";
import { html, part, showPicture } from "../common/dom.js";
import { ask, attempt, refresher } from "../common/server.js";

/** @typedef {{answer: string | null, candidates: string[], stages: string}} Reading */

const METHODS = ["paper", "tuned"];
const TASKS = [
  {
    task: "kanji",
    title: "Scanned kanji",
    story: "The frame is thinned to a skeleton, whose strokes are matched with standard forms.",
  },
  {
    task: "corners",
    title: "Four corners",
    story: "The node nearest to each corner gives a digit, and the code leaves a short list.",
  },
  {
    task: "characters",
    title: "Pen strokes",
    story: "Each stroke becomes a primitive; their order and the moves between them spell it.",
  },
];

attempt(async () => {
  /** @type {{samples: Sample<Writing>[]}} */
  const { samples } = await ask("characters/setup");
  const options = { samples, first: 0, digits: false, dropZone: document.body };
  const refreshAll = () => refreshers.forEach((refresh) => refresh());
  const pad = characterPad(part("writing"), options, refreshAll);
  const refreshers = TASKS.flatMap(({ task, title, story }) => {
    const row = html("tr", {}, html("th", { scope: "row" }, title));
    const methods = html("div", { class: "methods" });
    const heading = html("h2", {}, `${title} `, html("small", {}, story));
    part("summary").append(row);
    part("tasks").append(html("section", { class: "card" }, heading, methods));
    return METHODS.map((method) => addReader(pad, task, method, row, methods));
  });
  refreshAll();
});

/**
 * Adds one recognizer's cell to the summary, and its stages to a card.
 * @param {Pad} pad
 * @param {string} task
 * @param {string} method
 * @param {Element} row
 * @param {Element} card
 */
function addReader(pad, task, method, row, card) {
  const brief = row.appendChild(html("td", { id: `${task}-${method}`, lang: "ja" }));
  const answer = html("output", { lang: "ja", "aria-live": "off" });
  const candidates = html("span", { class: "candidates", lang: "ja", title: "Candidates" });
  const stages = html("div", { class: "picture", lang: "ja" });
  const heading = html("h3", {}, method, answer, candidates);
  const view = card.appendChild(html("div", { class: "method" }, heading, stages));
  return refresher(view, async () => {
    if (pad.isBlank || (task === "characters" && pad.writing.sheet)) {
      brief.textContent = "–";
      answer.textContent = "";
      candidates.textContent = pad.isBlank ? "nothing to read" : "a picture has no pen strokes";
      stages.replaceChildren();
      return;
    }
    /** @type {Reading} */
    const reading = await ask("characters/read", { writing: pad.writing, task, method });
    brief.textContent = reading.answer ?? "?";
    answer.textContent = reading.answer ?? "rejected";
    candidates.textContent = reading.candidates.join(" ");
    showPicture(stages, reading.stages);
  });
}
