/** @import { Browser, BrowserContextOptions } from "playwright-core" */
import { after, before, test } from "node:test";
import { Visitor, launch } from "./visitor.js";

/** @type {Browser} */
let browser;

before(async () => {
  browser = await launch();
});
after(() => browser.close());

/** A file name or a label that would run a script, were it taken for markup. */
export const HOSTILE = "<img src=x onerror=alert(1)>";

/**
 * A test of a new visitor at a page. It also fails if the console shows an error.
 * @param {string} path
 * @param {string} title
 * @param {(visitor: Visitor, other: () => Promise<Visitor>) => Promise<void>} steps
 * @param {BrowserContextOptions} [device]
 */
export function visit(path, title, steps, device = {}) {
  test(`/${path}: ${title}`, async () => {
    const arrive = () => Visitor.at(browser, path, device);
    const visitor = await arrive();
    try {
      await steps(visitor, arrive);
    } finally {
      await visitor.leave();
    }
  });
}
