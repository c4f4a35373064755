import { html } from "../common/dom.js";

/**
 * @param {HTMLElement} container
 * @param {string} markup from the server, which has escaped any tags of the Markdown's own
 */
export function showHandout(container, markup) {
  const { body } = new DOMParser().parseFromString(markup, "text/html");
  for (const link of body.querySelectorAll("a")) {
    link.target = "_blank";
  }
  for (const picture of body.querySelectorAll("img")) {
    picture.classList.toggle("on-white", picture.src.startsWith("data:image/svg"));
  }
  for (const wide of body.querySelectorAll("table, img")) {
    const frame = html("span", { class: "scroll" });
    wide.replaceWith(frame);
    frame.append(wide);
  }
  container.replaceChildren(...body.childNodes);
}
