/** @typedef {Record<string, string | number>} Attributes */

/**
 * The element that the page must have at a selector.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 */
export function find(selector, type, within = document) {
  const element = within.querySelector(selector);
  if (!(element instanceof type)) {
    throw new Error(`the page lacks ${selector}`);
  }
  return element;
}

/** @param {string} id */
export const part = (id) => find(`#${id}`, HTMLElement);

/**
 * A new HTML element. Strings among the children stay text.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {...(Node | string)} children
 */
export function html(tag, attributes = {}, ...children) {
  const element = set(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/**
 * A new SVG element.
 * @param {string} tag
 * @param {Attributes} [attributes]
 * @param {...(Node | string)} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = set(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  element.append(...children);
  return element;
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @param {string} title
 * @param {() => void} action
 */
export function button(title, action) {
  const element = html("button", { type: "button" }, title);
  element.addEventListener("click", action);
  return element;
}

/**
 * A pair of buttons that go one unit back or on.
 * @param {string} unit
 * @param {(way: number) => void} step
 */
export function stepper(unit, step) {
  const back = button("‹", () => step(-1));
  const on = button("›", () => step(1));
  set(back, { "aria-label": `Previous ${unit}` });
  set(on, { "aria-label": `Next ${unit}` });
  return html("span", { class: "stepper" }, back, unit, on);
}

/**
 * Puts a picture that the server drew into a container.
 * @param {Element} container
 * @param {string} source SVG
 */
export function showPicture(container, source) {
  const picture = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  container.replaceChildren(set(document.adoptNode(picture), { role: "img" }));
}

/**
 * Path data for a line through points. One point gives a dot, where caps are round.
 * @param {number[][]} points
 */
export const through = (points) => `M${points.map(([x, y]) => `${x} ${y}`).join("L")}h0`;

/**
 * @param {number} number
 * @param {string} noun
 */
export const counted = (number, noun) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
