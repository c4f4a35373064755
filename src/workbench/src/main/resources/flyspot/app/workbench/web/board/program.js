/** @import { Attachment } from "../common/files.js" */
import { html } from "../common/dom.js";
import { tell } from "../common/notice.js";
import { Stored } from "../common/store.js";

/** @typedef {{sample?: string, file?: Attachment, typed?: string, sketch?: object}} Program */

/**
 * @typedef {object} Choice what the Board page shows
 * @property {Program} program
 * @property {number} figure the id of the one whose latency is profiled, or WHOLE_RUN
 */

export const WHOLE_RUN = -1;

/** @returns {Stored<Choice>} */
export const storedChoice = () =>
  new Stored(
    "board",
    /** @type {Choice} */ ({ program: { sample: "example" }, figure: WHOLE_RUN }),
  );

/**
 * A link from another page to a figure's flame graph.
 * @param {object} sketch the request that timed it
 * @param {{id: number, label: string}} figure
 */
export function flameLink(sketch, { id, label }) {
  const title = `flame graph and code of this ${label}`;
  const link = html("a", { href: "/board#why", title }, "flame graph");
  link.ariaLabel = title;
  link.addEventListener("click", (event) => {
    const wanted = { program: { sketch }, figure: id };
    storedChoice().save(wanted);
    // With the storage full, the Board page would show whatever it showed before.
    if (JSON.stringify(storedChoice().value) !== JSON.stringify(wanted)) {
      event.preventDefault();
      tell("The browser has no room to pass this drawing on to the Board page.");
    }
  });
  return link;
}
