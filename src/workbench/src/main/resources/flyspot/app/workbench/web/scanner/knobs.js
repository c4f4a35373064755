/** @import { Knobs } from "./scan.js" */
import { find, part } from "../common/dom.js";
import { Stored } from "../common/store.js";

/**
 * Connects the sliders of the optics.
 * @param {Knobs} usual
 * @param {() => void} changed
 */
export function connectKnobs(usual, changed) {
  const stored = new Stored("knobs", usual);
  const names = /** @type {(keyof Knobs)[]} */ (Object.keys(usual));
  const show = () => {
    for (const name of names) {
      const slider = find(`#${name}`, HTMLInputElement);
      const value = stored.value[name];
      slider.valueAsNumber = value;
      find(`output[for=${name}]`, HTMLElement).textContent =
        slider.dataset.unit === "%" ? `${Math.round(1000 * value) / 10}%` : `${value} cells`;
    }
  };
  /** @param {Knobs} knobs */
  const turn = (knobs) => {
    stored.save(knobs);
    show();
    changed();
  };
  for (const name of names) {
    const slider = find(`#${name}`, HTMLInputElement);
    slider.addEventListener("input", () => turn({ ...stored.value, [name]: slider.valueAsNumber }));
  }
  part("reset").addEventListener("click", () => turn(usual));
  show();
  return stored;
}
