/** @import { Attachment } from "../common/files.js" */
/** @import { Run } from "./run.js" */
/** @import { Frame, Place, Use } from "./types.js" */
/** @import { Camera } from "./viewport.js" */
import { button, find, html, part } from "../common/dom.js";
import { Problem, ask, refresher } from "../common/server.js";
import { Picture, placeOf } from "./picture.js";
import { inWords } from "./values.js";
import { Viewport } from "./viewport.js";

const HELP =
  "Drag to pan; scroll or pinch to zoom. Click a wire to read it, an input to change it.";

/** @typedef {{file: Attachment, circuit: string, run: Run | null, isDrawn: boolean}} Subject */
/** @typedef {{place: Place, sign: string, look: string}} Flag */

/** The card with the schematic: which circuit it shows, and with which values. */
export class Sheet {
  #box = part("schematic");
  #list = find("#subcircuits", HTMLSelectElement);
  #feeders = find("#feeders", HTMLInputElement);
  #viewport = new Viewport(this.#box, (scale) => this.#picture?.zoomed(scale));
  /** @type {Subject | null} */
  #subject = null;
  /** @type {{circuit: string, path: Use[]}} what is to be shown */
  #view = { circuit: "", path: [] };
  /** @type {Picture | null} */
  #picture = null;
  /** The view that the picture was drawn for. */
  #drawn = this.#view;
  /** @type {Map<string, Camera | null>} */
  #cameras = new Map();
  /** @type {Flag[]} */
  #flags = [];
  /** @type {Place | null} */
  #pointedAt = null;
  #mustCentre = false;
  #painted;

  /**
   * @param {(at: string) => boolean} poke changes the input at a place, if there is one
   * @param {(frame: Frame | null) => void} painted
   */
  constructor(poke, painted) {
    this.#painted = painted;
    /** Shows the run's present moment. */
    this.refresh = refresher([], () => this.#update());
    part("zoom-in").addEventListener("click", () => this.#viewport.zoom(1));
    part("zoom-out").addEventListener("click", () => this.#viewport.zoom(-1));
    part("fit").addEventListener("click", () => this.#viewport.fit());
    this.#feeders.addEventListener("change", this.refresh);
    this.#list.addEventListener("change", () => {
      this.#enter(this.#picture?.uses[this.#list.selectedIndex - 1]);
    });
    this.#box.addEventListener("click", ({ target }) => {
      const group = target instanceof Element ? target.closest(".net, .part") : null;
      const isTop = this.#drawn.circuit === this.#subject?.circuit;
      const use = this.#picture?.uses.find(
        ({ circuit, at }) =>
          circuit === group?.getAttribute("data-circuit") && at === placeOf(group),
      );
      if (use) {
        this.#enter(use);
      } else if (group && !(isTop && group.matches(".part") && poke(placeOf(group)))) {
        this.#readOut(group);
      }
    });
  }

  /** @param {Subject | null} subject null if there is no file that could be read */
  open(subject) {
    const isSame =
      subject?.file.name === this.#subject?.file.name &&
      subject?.circuit === this.#subject?.circuit;
    // Someone who drops a mended file wants to stay where they were looking.
    const wasTop = this.#drawn.circuit === subject?.circuit;
    this.#cameras = new Map(
      isSame && wasTop ? [[subject?.circuit ?? "", this.#viewport.camera]] : [],
    );
    this.#subject = subject;
    this.#drawn = { circuit: "", path: [] };
    this.#pointedAt = null;
    this.#show(subject?.circuit ?? "", []);
  }

  /** @param {Flag[]} flags the places that stay marked */
  flag(flags) {
    this.#flags = flags;
    this.#mark();
  }

  /** @param {Place} place is brought into view, with its circuit */
  pointAt(place) {
    this.#pointedAt = place;
    this.#mustCentre = true;
    if (place.circuit === this.#view.circuit) {
      this.refresh();
    } else {
      this.#show(place.circuit, place.path);
    }
  }

  /** @param {Use | undefined} use */
  #enter(use) {
    if (use) {
      this.#show(use.circuit, this.#isInUse(this.#drawn) ? [...this.#drawn.path, use] : []);
    }
  }

  /** @param {{circuit: string, path: Use[]}} view */
  #isInUse({ circuit, path }) {
    return path.length > 0 || circuit === this.#subject?.circuit;
  }

  /**
   * @param {string} circuit
   * @param {Use[]} path
   */
  #show(circuit, path) {
    this.#view = { circuit, path };
    this.refresh();
  }

  async #update() {
    const subject = this.#subject;
    const view = this.#view;
    try {
      if (view !== this.#drawn) {
        await this.#draw(subject, view);
      }
      this.#mark();
      say(subject ? await this.#paint(subject, view) : "There is no drawing to show.");
    } catch (fault) {
      if (!(fault instanceof Problem)) {
        throw fault;
      }
      // Values of another moment would mislead.
      this.#picture?.paint(this.#picture.places.map(() => "?"));
      this.#picture?.highlight(null);
      this.#painted(null);
      say(fault.message);
    }
  }

  /**
   * @param {Subject | null} subject
   * @param {{circuit: string, path: Use[]}} view
   */
  async #draw(subject, view) {
    if (this.#picture) {
      this.#cameras.set(this.#drawn.circuit, this.#viewport.camera);
    }
    /** @type {Picture | null} */
    let picture = null;
    try {
      const request = { file: subject?.file, circuit: view.circuit };
      picture = subject?.isDrawn ? new Picture(await ask("circuit/draw", request)) : null;
    } finally {
      this.#picture = picture;
      this.#drawn = view;
      this.#box.replaceChildren(...(picture?.layers ?? []));
      this.#showTrail(subject?.circuit ?? "Schematic", view);
    }
    if (picture) {
      this.#viewport.show(picture.layers, this.#cameras.get(view.circuit) ?? null);
    }
  }

  /**
   * @param {Subject} subject
   * @param {{circuit: string, path: Use[]}} view
   * @returns {Promise<string>} what to say below the picture
   */
  async #paint({ run, circuit }, view) {
    const picture = this.#picture;
    if (!picture || !run) {
      this.#painted(run && (await run.read([], [])).frame);
      return picture ? "This circuit cannot be run, so its wires have no values." : "";
    }
    const isInUse = this.#isInUse(view);
    const { frame, feeders } = await run.read(view.path, isInUse ? picture.places : []);
    picture.paint(frame.values);
    picture.highlight(this.#feeders.checked && isInUse ? feeders : null);
    this.#painted(frame);
    if (!isInUse) {
      return `“${circuit}” does not use this circuit, so its wires have no values.`;
    }
    return frame.oscillates
      ? "The circuit has oscillated: a loop of gates did not settle, so these values are a snapshot."
      : HELP;
  }

  #mark() {
    const { circuit } = this.#drawn;
    const pointed = this.#pointedAt ? [{ place: this.#pointedAt, sign: "", look: "pointed" }] : [];
    const here = [...this.#flags, ...pointed].filter(({ place }) => place.circuit === circuit);
    this.#picture?.mark(here.map(({ place, sign, look }) => ({ at: place.at, sign, look })));
    if (this.#mustCentre && this.#pointedAt?.circuit === circuit) {
      const [x, y] = this.#pointedAt.at.split(",").map(Number);
      this.#mustCentre = false;
      this.#viewport.centre(x, y);
    }
  }

  /**
   * @param {string} top
   * @param {{circuit: string, path: Use[]}} view
   */
  #showTrail(top, { circuit, path }) {
    const inner = path.length > 0 ? path.map((use) => use.circuit) : [circuit];
    const names = circuit && circuit !== top ? [top, ...inner] : [top];
    const ways = names.slice(0, -1).flatMap((name, depth) => {
      const back = () => {
        this.#show(name, path.slice(0, depth));
        this.#box.focus({ preventScroll: true });
      };
      return [button(name, back), "›"];
    });
    const place = path.length > 0 ? [html("small", {}, `at (${path.at(-1)?.at})`)] : [];
    part("trail").replaceChildren(...ways, html("span", {}, names.at(-1) ?? ""), ...place);
    const uses = this.#picture?.uses ?? [];
    this.#list.hidden = uses.length === 0;
    this.#list.replaceChildren(
      html("option", {}, "Open a subcircuit…"),
      ...uses.map((use) => html("option", {}, `${use.circuit} at (${use.at})`)),
    );
  }

  /** @param {Element} group */
  #readOut(group) {
    const name = `The ${group.getAttribute("data-kind") ?? "wire"} at (${placeOf(group)})`;
    const value = this.#picture?.valueOf(group);
    const bits = value && value.length > 1 ? `; its ${value.length} bits are ${value}` : "";
    say(value ? `${name} is ${inWords(value)}${bits}.` : `${name}.`);
  }
}

/** @param {string} text */
function say(text) {
  const line = part("sheet-text");
  if (line.textContent !== text) {
    line.textContent = text;
  }
}
