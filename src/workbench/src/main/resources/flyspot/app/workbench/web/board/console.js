/** @import { Moment } from "./excerpt.js" */
import { counted, html, part } from "../common/dom.js";
import { bytesOf } from "./excerpt.js";

/**
 * Shows what the program has printed until a moment.
 * @param {Moment} moment
 */
export function showConsole({ excerpt, cycle, step }) {
  const { droppedBytes, bytes, recentCycles } = excerpt.console;
  const toCome = step.kind === "END" ? 0 : recentCycles.filter((sent) => sent >= cycle).length;
  const text = new TextDecoder()
    .decode(bytesOf(bytes).subarray(0, bytes.length / 2 - toCome))
    .replace(/\r\n?|\n\r/g, "\n");
  const note = droppedBytes ? `${counted(droppedBytes, "earlier byte")} not shown\n` : "";
  const view = part("console");
  if (view.textContent !== note + text) {
    view.replaceChildren(...(note ? [html("i", {}, note)] : []), ...(text ? [text] : []));
    view.scrollTop = view.scrollHeight;
  }
}
