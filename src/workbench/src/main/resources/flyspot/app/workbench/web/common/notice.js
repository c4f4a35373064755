import { find, part } from "./dom.js";

const notice = part("notice");
find("button", HTMLButtonElement, notice).addEventListener("click", () => tell(""));

/**
 * Shows one line at the foot of the window; an empty one hides it.
 * @param {string} text
 */
export function tell(text) {
  find("p", HTMLElement, notice).textContent = text;
  notice.hidden = text === "";
}
