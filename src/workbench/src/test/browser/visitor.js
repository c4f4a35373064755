/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { chromium } from "playwright-core";

const PATIENCE_MS = 60_000;

/** The address of a running workbench. */
export const ADDRESS = process.env.FLYSPOT_URL ?? "http://127.0.0.1:8068/";

/** Starts the installed Chromium. Playwright's own is never downloaded. */
export function launch() {
  return chromium.launch({
    executablePath: process.env.FLYSPOT_CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** Someone at a page of the workbench, in a browser profile of their own. */
export class Visitor {
  /** @type {string[]} what the console, the page or the network complained of */
  complaints = [];

  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => this.complaints.push(error.message));
    page.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) {
        this.complaints.push(message.text());
      }
    });
    page.on("request", (request) => {
      if (request.url().startsWith("http") && !request.url().startsWith(ADDRESS)) {
        this.complaints.push(`not offline: ${request.url()}`);
      }
    });
  }

  /**
   * @param {Browser} browser
   * @param {string} path
   * @param {BrowserContextOptions} [options]
   */
  static async at(browser, path, options = {}) {
    const viewport = { width: 1440, height: 900 };
    const context = await browser.newContext({ viewport, reducedMotion: "reduce", ...options });
    const visitor = new Visitor(await context.newPage());
    await visitor.page.goto(ADDRESS + path);
    await visitor.settle();
    return visitor;
  }

  /** Waits until the page shows the answers to all that it has asked. */
  async settle() {
    await this.page.locator("body:not([data-busy])").waitFor();
  }

  /** @param {string} name of a button */
  async press(name) {
    await this.page.getByRole("button", { name, exact: true }).click();
    await this.settle();
  }

  /**
   * @param {string} selector of a slider or a list
   * @param {string} value
   */
  async turn(selector, value) {
    const control = this.page.locator(selector);
    const isList = await control.evaluate((element) => element.matches("select"));
    await (isList ? control.selectOption(value) : control.fill(value));
    await this.settle();
  }

  async reload() {
    await this.page.reload();
    await this.settle();
  }

  /** @param {string} selector */
  text(selector) {
    return this.page.locator(selector).innerText();
  }

  /** @param {string} selector */
  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  /** @param {string} selector */
  count(selector) {
    return this.page.locator(selector).count();
  }

  /**
   * Draws with the browser's own input, so that the page gets real pointer events.
   * @param {number[][][]} strokes in the pad's units
   * @param {"mouse" | "pen" | "touch"} [pointer]
   */
  async draw(strokes, pointer = "mouse") {
    const pad = this.page.locator(".pad");
    await pad.scrollIntoViewIfNeeded();
    const [scale, left, top] = await pad.evaluate((surface) => {
      const matrix = /** @type {SVGSVGElement} */ (surface).getScreenCTM() ?? new DOMMatrix();
      return [matrix.a, matrix.e, matrix.f];
    });
    const input = await this.page.context().newCDPSession(this.page);
    /**
     * @param {0 | 1 | 2} phase down, moving or up
     * @param {number[]} point
     */
    const send = (phase, point) => {
      const at = { x: left + scale * point[0], y: top + scale * point[1] };
      if (pointer === "touch") {
        const type = /** @type {const} */ (["touchStart", "touchMove", "touchEnd"])[phase];
        return input.send("Input.dispatchTouchEvent", { type, touchPoints: phase < 2 ? [at] : [] });
      }
      const type = /** @type {const} */ (["mousePressed", "mouseMoved", "mouseReleased"])[phase];
      const buttons = phase < 2 ? 1 : 0;
      const state = { button: /** @type {const} */ ("left"), buttons, pointerType: pointer };
      return input.send("Input.dispatchMouseEvent", { type, ...at, ...state });
    };
    for (const stroke of strokes) {
      await send(0, stroke[0]);
      for (const point of stroke.slice(1)) {
        await send(1, point);
      }
      await send(2, stroke[stroke.length - 1]);
    }
    await input.detach();
    await this.settle();
  }

  /**
   * Drops a file on a part of the page.
   * @param {string} selector
   * @param {string} name
   * @param {string | Buffer} content
   */
  async drop(selector, name, content) {
    const file = [name, Buffer.from(content).toString("base64")];
    const dataTransfer = await this.page.evaluateHandle(([fileName, base64]) => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const transfer = new DataTransfer();
      transfer.items.add(new File([bytes], fileName));
      return transfer;
    }, file);
    await this.page.dispatchEvent(selector, "drop", { dataTransfer });
    await this.settle();
  }

  /** What is on the pad as a PNG file, without the pad's border. */
  async photograph() {
    const box = await this.page.locator(".pad").boundingBox();
    assert.ok(box);
    const clip = { x: box.x + 6, y: box.y + 6, width: box.width - 12, height: box.height - 12 };
    return this.page.screenshot({ clip });
  }

  /** @param {string} name of a button that saves a file */
  async save(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return readFile(await download.path());
  }

  /** Closes the page, and fails if anything went wrong on it. */
  async leave() {
    await this.page.context().close();
    assert.deepEqual(this.complaints, []);
  }
}
