/** @import { Writing } from "../common/pad.js" */
/** @import { Sample } from "../common/server.js" */
import { characterPad } from "../common/character-pad.js";
import { find, html, part, showPicture } from "../common/dom.js";
import { ask, attempt, refresher } from "../common/server.js";
import { term } from "../common/terms.js";

/**
 * @typedef {object} Reading
 * @property {string | null} answer
 * @property {string[]} candidates
 * @property {string} stages
 * @property {number | null} [confidence]
 */

const METHODS = ["paper", "tuned"];
const TASKS = [
  {
    task: "kanji",
    title: "Scanned kanji",
    story: [
      "The ",
      term("frame"),
      " is thinned to a ",
      term("skeleton"),
      ", whose strokes are matched with ",
      term("standard form", "standard forms"),
      ".",
    ],
  },
  {
    task: "corners",
    title: "Four corners",
    story: [
      "The ",
      term("node"),
      " nearest to each corner gives a digit, and the ",
      term("corner code", "code"),
      " leaves a short list.",
    ],
  },
  {
    task: "characters",
    title: "Pen strokes",
    story: [
      "paper spells it with ",
      term("primitive", "primitives"),
      " and ",
      term("back stroke", "back strokes"),
      "; tuned pairs its strokes with those of a ",
      term("template"),
      ".",
    ],
  },
];

attempt(async () => {
  /** @type {{samples: Sample<Writing>[]}} */
  const { samples } = await ask("characters/setup");
  const views = TASKS.flatMap(({ task, title, story }) => {
    const row = html("tr", {}, html("th", { scope: "row" }, title));
    const methods = html("div", { class: "methods" });
    const heading = html("h2", {}, `${title} `, html("small", {}, ...story));
    part("summary").append(row);
    part("tasks").append(html("section", { class: "card" }, heading, methods));
    return METHODS.map((method) => addView(`${task}-${method}`, method, row, methods));
  });
  const refresh = refresher([part("summary"), part("tasks")], async () => {
    const { writing, isBlank } = pad;
    /** @type {{readings: Record<string, Reading>}} */
    const { readings } = isBlank ? { readings: {} } : await ask("characters/read", writing);
    const lack = isBlank ? "nothing to read" : "a picture has no pen strokes";
    views.forEach((show) => show(readings, lack));
  });
  const options = { samples, first: 0, digits: false, dropZone: document.body };
  const pad = characterPad(part("writing"), options, refresh);
  find(".keypad", HTMLElement).lang = "ja";
  refresh();
});

/**
 * Adds one recognizer's cell to the summary, and its stages to a card.
 * @param {string} name of its reading
 * @param {string} method
 * @param {Element} row
 * @param {Element} card
 * @returns {(readings: Record<string, Reading | undefined>, lack: string) => void} fills them
 */
function addView(name, method, row, card) {
  const brief = row.appendChild(html("td", { id: name, lang: "ja" }));
  const answer = html("output", { lang: "ja", "aria-live": "off" });
  const candidates = html("span", { class: "candidates", lang: "ja", title: "Candidates" });
  const stages = html("div", { class: "picture scroll", lang: "ja" });
  const confidence = html("small", { class: "confidence", title: "Confidence" });
  const heading = html("h3", {}, term(method), answer, confidence, candidates);
  card.append(html("div", { class: "method" }, heading, stages));
  return (readings, lack) => {
    const reading = readings[name];
    brief.textContent = reading ? (reading.answer ?? "?") : "–";
    answer.textContent = reading ? (reading.answer ?? "rejected") : "";
    const chance = reading?.answer ? reading.confidence : null;
    confidence.textContent = typeof chance === "number" ? `${Math.floor(100 * chance)}% sure` : "";
    candidates.textContent = reading ? reading.candidates.join(" ") : lack;
    if (reading) {
      showPicture(stages, reading.stages);
    } else {
      stages.replaceChildren();
    }
  };
}
