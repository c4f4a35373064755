import { set, svg, through } from "./dom.js";

/** @typedef {number[][]} Stroke points, each x, y and perhaps milliseconds */

/**
 * Turns a mouse, a pen or a finger on an SVG surface into strokes, in the surface's own units.
 * @param {SVGSVGElement} surface
 * @param {Element} layer where the stroke shows while it is being drawn
 * @param {(stroke: Stroke) => void} lifted gets each stroke, timed from its first point
 */
export function followPen(surface, layer, lifted) {
  /** @type {{pointer: PointerEvent, points: Stroke, path: Element} | null} */
  let down = null;

  /** @param {PointerEvent[]} events */
  const extend = (events) => {
    if (down) {
      const start = down.pointer.timeStamp;
      down.points.push(...events.map((event) => pointOf(surface, event, start)));
      set(down.path, { d: through(down.points) });
    }
  };
  const abandon = () => {
    down?.path.remove();
    down = null;
  };

  surface.addEventListener("pointerdown", (event) => {
    // The heel of the hand often lands just before the pen's tip.
    if (event.pointerType === "pen" && down?.pointer.pointerType === "touch") {
      abandon();
    }
    if (!down && event.button === 0) {
      surface.setPointerCapture(event.pointerId);
      down = { pointer: event, points: [], path: layer.appendChild(svg("path")) };
      extend([event]);
    }
  });
  surface.addEventListener("pointermove", (event) => {
    if (event.pointerId === down?.pointer.pointerId) {
      // Only secure contexts give the positions between two frames.
      const between = event.getCoalescedEvents?.() ?? [];
      extend(between.length > 0 ? between : [event]);
    }
  });
  surface.addEventListener("pointerup", (event) => {
    if (event.pointerId === down?.pointer.pointerId) {
      extend([event]);
      const { points } = down;
      abandon();
      lifted(points);
    }
  });
  surface.addEventListener("pointercancel", (event) => {
    if (event.pointerId === down?.pointer.pointerId) {
      abandon();
    }
  });
}

/**
 * @param {SVGSVGElement} surface
 * @param {PointerEvent} event
 * @param {number} startMs
 */
function pointOf(surface, event, startMs) {
  const { width, height } = surface.viewBox.baseVal;
  const screen = new DOMPoint(event.clientX, event.clientY);
  const { x, y } = screen.matrixTransform(surface.getScreenCTM()?.inverse());
  return [within(x, width), within(y, height), Math.max(0, Math.round(event.timeStamp - startMs))];
}

/**
 * @param {number} place
 * @param {number} side
 */
function within(place, side) {
  return Math.round(100 * Math.min(side, Math.max(0, place))) / 100;
}
