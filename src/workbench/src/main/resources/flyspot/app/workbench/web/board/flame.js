import { counted, find, html, part, set, showPicture } from "../common/dom.js";
import { WHOLE_RUN } from "./program.js";

/**
 * @typedef {object} Figure
 * @property {{id: number, label: string, lastStroke: number, latencyMs: number, late: boolean}} timing
 * @property {{first: number, end: number}} latency in cycles
 */

/**
 * Shows the flame graph of a run, or of one figure's latency.
 * @param {{figures: Figure[], busyCycles: number, flameGraph: string}} overview
 * @param {number} chosen a figure's id, or WHOLE_RUN
 * @param {(cycle: number) => void} goTo
 */
export function showFlame({ figures, busyCycles, flameGraph }, chosen, goTo) {
  const select = find("#figure", HTMLSelectElement);
  select.hidden = figures.length === 0;
  select.replaceChildren(
    html("option", { value: WHOLE_RUN }, "the whole run"),
    ...figures.map(({ timing: { id, label, lastStroke, latencyMs, late } }) => {
      const latency = `${Math.round(latencyMs).toLocaleString("en")} ms${late ? ", late" : ""}`;
      return html("option", { value: id }, `${label}, stroke ${lastStroke}: ${latency}`);
    }),
  );
  select.value = String(chosen);
  const span = chosen === WHOLE_RUN ? "in the whole run" : "from the pen's lift to the answer";
  part("profiled").textContent = `${counted(busyCycles, "busy cycle")} ${span}`;

  const pointed = part("pointed");
  pointed.textContent = "";
  const view = part("flame");
  showPicture(view, flameGraph);
  set(find("svg", SVGElement, view), { role: "group" });
  for (const box of view.querySelectorAll("[data-cycle]")) {
    const open = () => goTo(Number(box.getAttribute("data-cycle")));
    // The keyboard reaches the named boxes; Run to leads into the narrow ones.
    set(box, box.querySelector("text") ? { role: "button", tabindex: 0 } : {});
    box.addEventListener("click", open);
    for (const type of ["pointerenter", "focusin"]) {
      box.addEventListener(
        type,
        () => (pointed.textContent = box.firstElementChild?.textContent ?? ""),
      );
    }
    box.addEventListener("keydown", (event) => {
      if (event instanceof KeyboardEvent && ["Enter", " "].includes(event.key)) {
        event.preventDefault();
        open();
      }
    });
  }
  view.scrollTop = view.scrollHeight;
}
