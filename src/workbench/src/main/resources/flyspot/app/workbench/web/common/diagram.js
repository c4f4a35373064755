/**
 * Lights a state of the server's state diagram, and the arrow that leaves it at this clock.
 * @param {Element} diagram
 * @param {string} state
 * @param {string} next
 */
export function light(diagram, state, next) {
  for (const shape of diagram.querySelectorAll(".state, .transition, .label")) {
    const isArrow =
      shape.getAttribute("data-from") === state && shape.getAttribute("data-to") === next;
    shape.classList.toggle("lit", isArrow || shape.getAttribute("data-state") === state);
  }
  // Above its neighbours, which the larger type makes it overlap.
  const label = diagram.querySelector(".label.lit");
  label?.parentElement?.append(label);
}
