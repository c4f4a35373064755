import { set } from "../common/dom.js";

/** Pixels for one of Logisim's units. */
const MOST_SCALE = 8;
const MOST_FITTED_SCALE = 1.6;
const LEGIBLE_SCALE = 1;
const ZOOM_STEP = 1.4;
const KEY_STEP_PX = 60;
const DRAG_PX = 5;
const WHEEL_PX_TO_DOUBLE = 300;
const LINE_PX = 30;

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @typedef {{x: number, y: number, scale: number}} Camera the point in the middle, and the zoom */

/** Zooms and pans a picture inside a box, by mouse, fingers and keys. */
export class Viewport {
  #box;
  #zoomed;
  /** @type {SVGSVGElement[]} */
  #layers = [];
  #extent = new DOMRect();
  /** @type {Camera | null} null while the whole picture is to fit, whatever the box's size */
  camera = null;
  /** @type {Map<number, DOMPoint>} */
  #pointers = new Map();
  #dragged = false;

  /**
   * @param {HTMLElement} box
   * @param {(scale: number) => void} zoomed
   */
  constructor(box, zoomed) {
    this.#box = box;
    this.#zoomed = zoomed;
    new ResizeObserver(() => this.#apply()).observe(box);
    box.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    box.addEventListener("keydown", (event) => this.#key(event));
    box.addEventListener("pointerdown", (event) => {
      if (event.isPrimary) {
        this.#pointers.clear();
        this.#dragged = false;
      }
      this.#pointers.set(event.pointerId, new DOMPoint(event.clientX, event.clientY));
    });
    box.addEventListener("pointermove", (event) => this.#drag(event));
    for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
      addEventListener(type, (event) => this.#pointers.delete(event.pointerId));
    }
    // The end of a drag is no click on what lies under it.
    box.addEventListener(
      "click",
      (event) => this.#dragged && event.stopImmediatePropagation(),
      true,
    );
  }

  /**
   * @param {SVGSVGElement[]} layers of one picture, with the extent that the server gave it
   * @param {Camera | null} camera
   */
  show(layers, camera) {
    this.#layers = layers;
    this.#extent = DOMRect.fromRect(layers[0].viewBox.baseVal);
    this.#look(camera);
  }

  fit() {
    this.#look(null);
  }

  /** @param {number} steps positive for closer */
  zoom(steps) {
    const { x, y, width, height } = this.#box.getBoundingClientRect();
    this.#zoomAt(ZOOM_STEP ** steps, x + width / 2, y + height / 2);
  }

  /**
   * Brings a point to the middle, close enough to read, unless all of the picture can be read as it is.
   * @param {number} x
   * @param {number} y
   */
  centre(x, y) {
    const { scale } = this.#present();
    if (this.camera || scale < LEGIBLE_SCALE) {
      this.#look({ x, y, scale: Math.max(LEGIBLE_SCALE, scale) });
    }
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE_PX);
    this.#zoomAt(2 ** (-pixels / WHEEL_PX_TO_DOUBLE), event.clientX, event.clientY);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (arrow) {
      this.#pan(KEY_STEP_PX * arrow[0], KEY_STEP_PX * arrow[1]);
    } else if (["+", "=", "-"].includes(event.key)) {
      this.zoom(event.key === "-" ? -1 : 1);
    } else if (event.key === "0") {
      this.fit();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    const from = this.#pointers.get(event.pointerId);
    const to = new DOMPoint(event.clientX, event.clientY);
    if (!from || (!this.#dragged && distance(from, to) < DRAG_PX)) {
      return;
    }
    this.#dragged = true;
    this.#box.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, to);
    const other = [...this.#pointers.values()].find((point) => point !== to);
    const share = other ? 1 / 2 : 1;
    this.#pan(share * (to.x - from.x), share * (to.y - from.y));
    if (other) {
      const spread = distance(to, other) / Math.max(1, distance(from, other));
      this.#zoomAt(spread, (to.x + other.x) / 2, (to.y + other.y) / 2);
    }
  }

  /**
   * @param {number} rightPx
   * @param {number} downPx
   */
  #pan(rightPx, downPx) {
    const { x, y, scale } = this.#present();
    this.#look({ x: x - rightPx / scale, y: y - downPx / scale, scale });
  }

  /**
   * Zooms so that what lies under a point of the window stays there.
   * @param {number} factor
   * @param {number} clientX
   * @param {number} clientY
   */
  #zoomAt(factor, clientX, clientY) {
    const old = this.#present();
    const scale = within(old.scale * factor, this.#fitted().scale / 2, MOST_SCALE);
    const { x, y, width, height } = this.#box.getBoundingClientRect();
    const shift = 1 / old.scale - 1 / scale;
    this.#look({
      x: old.x + shift * (clientX - x - width / 2),
      y: old.y + shift * (clientY - y - height / 2),
      scale,
    });
  }

  /** @param {Camera | null} camera its middle is kept on the picture, which so cannot be lost */
  #look(camera) {
    const { left, right, top, bottom } = this.#extent;
    this.camera = camera && {
      x: within(camera.x, left, right),
      y: within(camera.y, top, bottom),
      scale: camera.scale,
    };
    this.#apply();
  }

  #present() {
    return this.camera ?? this.#fitted();
  }

  #fitted() {
    const { x, y, width, height } = this.#extent;
    const { clientWidth, clientHeight } = this.#box;
    const scale = Math.min(clientWidth / width, clientHeight / height, MOST_FITTED_SCALE);
    return { x: x + width / 2, y: y + height / 2, scale };
  }

  #apply() {
    const { x, y, scale } = this.#present();
    if (this.#layers.length > 0 && scale > 0) {
      const width = this.#box.clientWidth / scale;
      const height = this.#box.clientHeight / scale;
      const viewBox = `${x - width / 2} ${y - height / 2} ${width} ${height}`;
      this.#layers.forEach((layer) => set(layer, { viewBox }));
      this.#zoomed(scale);
    }
  }
}

/**
 * @param {DOMPoint} a
 * @param {DOMPoint} b
 */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
const within = (value, least, most) => Math.min(Math.max(value, least), most);
