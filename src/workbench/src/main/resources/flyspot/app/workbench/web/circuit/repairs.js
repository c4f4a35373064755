/** @import { Phrase, Place, Task } from "./types.js" */
import { counted, find, html, part } from "../common/dom.js";
import { ask, attempt } from "../common/server.js";
import { withPlaces } from "./verdict.js";

/**
 * @typedef {object} Repairs
 * @property {{place: Place, changes: Phrase[][]}[]} places
 * @property {number} tried
 * @property {number} undecided
 * @property {string} limit
 */

/** @type {Task | null} an answer for an earlier task is dropped */
let present = null;

/**
 * Clears the card, and lets its button search for this task. Nothing is asked until then.
 * @param {Task} task
 * @param {(place: Place) => void} pointAt
 * @param {(places: Place[]) => void} found
 */
export function offerRepairs(task, pointAt, found) {
  const search = find("#find-repairs", HTMLButtonElement);
  /**
   * @param {string} title
   * @param {() => void} action
   * @param {string} text
   */
  const offer = (title, action, text) => {
    search.textContent = title;
    search.onclick = action;
    part("repairs-text").textContent = text;
  };
  const hide = () => {
    offer("Find repairs", () => attempt(show), "");
    part("repair-list").replaceChildren();
    found([]);
  };
  const show = async () => {
    offer("Searching…", () => {}, "Trying changes and proving them. This can take half a minute.");
    /** @type {Repairs} */
    const repairs = await ask("circuit/repairs", task).catch((fault) => {
      if (present === task) {
        hide();
      }
      throw fault;
    });
    if (present === task) {
      offer("Hide repairs", hide, summaryOf(repairs));
      part("repair-list").replaceChildren(
        ...repairs.places.map(({ place, changes }) => {
          const where =
            place.path.length > 0 ? [html("p", { class: "hint" }, `In “${place.circuit}”:`)] : [];
          return html(
            "li",
            {},
            ...where,
            ...changes.map((change, i) =>
              html("p", {}, i ? "Or: " : "", ...withPlaces(change, pointAt)),
            ),
          );
        }),
      );
      found(repairs.places.map(({ place }) => place));
    }
  };
  present = task;
  hide();
}

/** @param {Repairs} repairs */
function summaryOf({ places, tried, undecided, limit }) {
  const effort = `${counted(tried, "change")} tried.`;
  const gaps = [
    ...(limit ? [limit] : []),
    ...(undecided ? [`${counted(undecided, "change")} could be neither proved nor refuted`] : []),
  ];
  const doubt = gaps.length > 0 ? ` The search is incomplete: ${gaps.join(", and ")}.` : "";
  if (places.length > 0) {
    return `Each of these alone is proved to make the circuit right. ${effort}${doubt}`;
  }
  return doubt
    ? `No repair was found. ${effort}${doubt}`
    : `No single change that the search knows makes it right, so a part may be missing, or there is more than one fault. ${effort}`;
}
