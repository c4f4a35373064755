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
  keepInSight(diagram, diagram.querySelector(".state.lit"));
}

/**
 * On a phone the diagram is wider than its card. The page itself is never scrolled.
 * @param {Element} diagram
 * @param {Element | null} state
 */
function keepInSight(diagram, state) {
  if (state) {
    const [room, box] = [diagram.getBoundingClientRect(), state.getBoundingClientRect()];
    if (box.left < room.left || box.right > room.right) {
      diagram.scrollLeft += (box.left + box.right - room.left - room.right) / 2;
    }
  }
}
