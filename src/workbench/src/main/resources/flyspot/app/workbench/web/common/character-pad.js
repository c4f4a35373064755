/** @import { Sheet, Writing } from "./pad.js" */
/** @import { Sample } from "./server.js" */
import { button, find } from "./dom.js";
import { acceptFiles } from "./files.js";
import { tell } from "./notice.js";
import { Pad } from "./pad.js";
import { ask } from "./server.js";

/**
 * A pad for one character, with a button for each sample and one that opens a picture.
 * @param {HTMLElement} card
 * @param {object} options
 * @param {Sample<Writing>[]} options.samples
 * @param {number} options.first the sample that a new visitor sees
 * @param {boolean} options.digits whether a picture is a row of digits, of which one is taken
 * @param {HTMLElement} options.dropZone
 * @param {() => void} changed
 */
export function characterPad(card, { samples, first, digits, dropZone }, changed) {
  // By content, so that a sample is still known as one after a reload.
  const known = new Set(samples.map(({ content }) => JSON.stringify(content.strokes)));
  /** @param {Writing} writing */
  const isSample = ({ strokes }) => strokes.length > 0 && known.has(JSON.stringify(strokes));
  const pad = new Pad(card, samples[first].content, changed, isSample);
  find(".keypad", HTMLElement, card).append(
    ...samples.map(({ title, content }) => button(title, () => pad.replace(content))),
  );
  acceptFiles(find("input[type=file]", HTMLInputElement, card), dropZone, async (file) => {
    /** @type {Sheet} */
    const sheet = await ask("picture", { file, firstDigit: digits });
    pad.replace({ strokes: [], sheet });
    if (sheet.note) {
      tell(sheet.note);
    }
  });
  return pad;
}
