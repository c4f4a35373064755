import { tell } from "./notice.js";

/**
 * @template T
 * @typedef {{title: string, content: T}} Sample
 */

/** A fault that the visitor should read about, as opposed to a bug of the page. */
export class Problem extends Error {}

let running = 0;

/**
 * Calls the server. The caller states the answer's type, which mirrors a Java record.
 * @template T
 * @param {string} call
 * @param {object} [request]
 * @returns {Promise<T>}
 */
export async function ask(call, request = {}) {
  /** @returns {never} */
  const lost = () => {
    throw new Problem("The server does not answer. Is flyspot serve still running?");
  };
  const response = await fetch(`/api/${call}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(request),
  }).catch(lost);
  const text = await response.text().catch(lost);
  const answer = response.ok ? JSON.parse(text) : { problem: text.trim() };
  if (answer.problem) {
    throw new Problem(answer.problem);
  }
  return answer;
}

/**
 * Does some work with the page marked as busy, and shows its problem if it has one.
 * @param {() => Promise<void>} work
 */
export async function attempt(work) {
  document.body.toggleAttribute("data-busy", ++running > 0);
  try {
    await work();
  } catch (fault) {
    if (!(fault instanceof Problem)) {
      throw fault;
    }
    tell(fault.message);
  } finally {
    document.body.toggleAttribute("data-busy", --running > 0);
  }
}

/**
 * Makes a function that brings views up to date. Calls during a run are merged into one more run,
 * so a dragged slider never queues requests, and the last word is the latest state's.
 * @param {Element[]} views dimmed while they show an older state because the last run failed
 * @param {() => Promise<void>} update
 */
export function refresher(views, update) {
  let wanted = false;
  let active = false;
  const catchUp = async () => {
    active = true;
    while (wanted) {
      wanted = false;
      let failed = true;
      await attempt(async () => {
        await update();
        failed = false;
      });
      views.forEach((view) => view.classList.toggle("stale", failed));
    }
  };
  return () => {
    wanted = true;
    if (!active) {
      attempt(() => catchUp().finally(() => (active = false)));
    }
  };
}
