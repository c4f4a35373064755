import { html, part, set } from "./dom.js";
import { MEANINGS } from "./meanings.js";

const MARGIN_PX = 8;

const note = part("meaning");
/** @type {HTMLElement | null} the term that the note explains */
let explained = null;

/**
 * A word that explains itself when it is clicked, tapped or chosen with the keyboard.
 * In a page's HTML, write `<dfn>word</dfn>`, or `<dfn data-term="name">other words</dfn>`.
 * @param {string} name one of meanings.js
 * @param {string} [shown]
 */
export function term(name, shown = name) {
  const meaning = MEANINGS[name];
  if (!meaning) {
    throw new Error(`meanings.js lacks ${name}`);
  }
  const element = html("button", { type: "button", class: "term" }, shown);
  set(element, { "aria-expanded": "false", "aria-controls": note.id });
  element.addEventListener("click", () =>
    explained === element ? hide() : show(element, name, meaning),
  );
  element.addEventListener("blur", () => note.matches(":hover") || hide());
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {string} name
 * @param {string} meaning
 */
function show(element, name, meaning) {
  hide();
  explained = set(element, { "aria-expanded": "true" });
  note.replaceChildren(html("b", {}, name), " ", meaning);
  const word = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const left = Math.min(word.left, clientWidth - note.offsetWidth - MARGIN_PX);
  const below = word.bottom + MARGIN_PX;
  const above = word.top - MARGIN_PX - note.offsetHeight;
  const top = below + note.offsetHeight > clientHeight && above > 0 ? above : below;
  note.style.translate = `${scrollX + Math.max(MARGIN_PX, left)}px ${scrollY + top}px`;
}

function hide() {
  explained?.setAttribute("aria-expanded", "false");
  explained = null;
  note.replaceChildren();
  note.style.translate = "";
}

addEventListener("keydown", (event) => event.key === "Escape" && hide());
addEventListener("resize", hide);
addEventListener("pointerdown", ({ target }) => {
  if (target instanceof Node && !note.contains(target) && !explained?.contains(target)) {
    hide();
  }
});
for (const word of document.querySelectorAll("dfn")) {
  const shown = word.textContent.trim().replace(/\s+/g, " ");
  word.replaceWith(term(word.dataset.term ?? shown, shown));
}
