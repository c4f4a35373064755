/** @import { Stroke } from "../common/pen.js" */
/** @import { Sample } from "../common/server.js" */
/** @import { Reading } from "./clean-copy.js" */
/** @import { Timing } from "./timing.js" */
import { button, find, part, set, showPicture } from "../common/dom.js";
import { acceptFiles, download } from "../common/files.js";
import { tell } from "../common/notice.js";
import { BLANK, Pad } from "../common/pad.js";
import { ask, attempt, refresher } from "../common/server.js";
import { Stored } from "../common/store.js";
import { cleanCopy } from "./clean-copy.js";
import { showStory } from "./story.js";
import { showTiming } from "./timing.js";

const TABLET_MM = 297;
const SHEET_HEIGHT_MM = 180;
const SHEET_STEP_MM = 20;
const SAMPLE_STROKE_MS = 160;

const settings = new Stored("figures", { megahertz: "8", method: "tuned", cutting: "hpc" });
const pad = new Pad(part("sketch"), BLANK, () => choose(Infinity));
const exportButtons = [...document.querySelectorAll("[data-format]")];
const cleanLayer = find("#clean", SVGElement);

/** The stroke whose story is shown. */
let chosen = 0;
/** @type {Reading | null} */
let reading = null;
/** @type {Timing | null} */
let timing = null;

// The host answers sooner than the simulated board, so the two are asked apart.
const read = refresher([part("story"), cleanLayer], async () => {
  const asked = drawing();
  reading = pad.isBlank ? null : await ask("figures/read", asked);
  drawCleanCopy();
  pad.paths.forEach((path, i) => {
    path.classList.toggle("read", pad.writing.strokes[i] === asked.strokes[i]);
    path.classList.toggle("chosen", i === asked.stroke);
  });
  part("story").hidden = !reading;
  if (reading) {
    part("stroke-title").textContent = `Stroke ${asked.stroke}`;
    showStory(reading.story);
  }
});
const time = refresher([part("timing")], async () => {
  const sketch = { drawing: drawing(), megahertz: Number(settings.value.megahertz) };
  timing = pad.isBlank ? null : await ask("figures/time", sketch);
  showTiming(timing, sketch, chosen, choose);
  drawCleanCopy();
});

function drawing() {
  const { method, cutting } = settings.value;
  return { strokes: pad.writing.strokes, choice: { method, cutting }, stroke: chosen };
}

function drawCleanCopy() {
  cleanLayer.replaceChildren(...(reading ? cleanCopy(reading, timing) : []));
}

/** @param {number} stroke */
function choose(stroke) {
  const { strokes } = pad.writing;
  chosen = Math.max(0, Math.min(strokes.length - 1, stroke));
  const bottom = strokes.flat().reduce((lowest, [, y]) => Math.max(lowest, y), SHEET_HEIGHT_MM);
  const height = Math.min(TABLET_MM, SHEET_STEP_MM * Math.ceil(bottom / SHEET_STEP_MM));
  set(pad.surface, { viewBox: `0 0 ${TABLET_MM} ${height}` });
  exportButtons.forEach((element) => element.toggleAttribute("disabled", pad.isBlank));
  read();
  time();
}

/**
 * Draws a sample stroke by stroke, until the visitor changes something.
 * @param {Stroke[]} strokes
 */
async function play(strokes) {
  const first = matchMedia("(prefers-reduced-motion)").matches ? strokes.length : 1;
  pad.replace({ strokes: strokes.slice(0, first), sheet: null });
  for (let count = first + 1; count <= strokes.length; count++) {
    const shown = pad.writing;
    await new Promise((resolve) => setTimeout(resolve, SAMPLE_STROKE_MS));
    if (pad.writing !== shown) {
      return;
    }
    pad.amend({ strokes: strokes.slice(0, count), sheet: null });
  }
}

for (const [name, value] of Object.entries(settings.value)) {
  const select = find(`#${name}`, HTMLSelectElement);
  select.value = value;
  select.addEventListener("change", () => {
    settings.save({ ...settings.value, [name]: select.value });
    choose(chosen);
  });
}
for (const element of exportButtons) {
  const format = element.getAttribute("data-format");
  element.addEventListener("click", () =>
    attempt(async () => download(await ask("figures/export", { drawing: drawing(), format }))),
  );
}
const showInk = find("#show-ink", HTMLInputElement);
showInk.addEventListener("change", () =>
  part("sketch").classList.toggle("clean-only", !showInk.checked),
);
part("earlier").addEventListener("click", () => choose(chosen - 1));
part("later").addEventListener("click", () => choose(chosen + 1));
acceptFiles(find("#sketch input", HTMLInputElement), document.body, async (file) => {
  /** @type {{strokes: Stroke[], note: string}} */
  const { strokes, note } = await ask("figures/load", file);
  pad.replace({ strokes, sheet: null });
  if (note) {
    tell(note);
  }
});
attempt(async () => {
  choose(Infinity);
  /** @type {{samples: Sample<Stroke[]>[], gallery: string}} */
  const { samples, gallery } = await ask("figures/setup");
  part("samples").append(
    ...samples.map(({ title, content }) => button(title, () => attempt(() => play(content)))),
  );
  showPicture(part("gallery"), gallery);
});
