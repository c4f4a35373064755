/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { visit } from "./suite.js";

const SCREENS = {
  phone: { width: 360, height: 740 },
  tablet: { width: 820, height: 1180 },
  "old projector": { width: 1024, height: 768 },
  laptop: { width: 1366, height: 768 },
  projector: { width: 1920, height: 1080 },
};
/** For each page, what must be seen without scrolling on the old projector. */
const MACHINES = {
  "": [".pad", "#play", "#field", "#frame", "#diagram", "#step", "#answers"],
  circuit: ["#schematic", "#verdict", "#clocks"],
  figures: [".pad", "#timing"],
  board: ["#play", "#listing", "#registers", "#queue", "#bus"],
  characters: [".pad", "#summary", ".method svg"],
  labs: ["#choices", "#starter", ".drop", "#handout h2"],
};
const CONTROLS = ":is(a, button, input, select, summary):not(:disabled)";
const LEAST_TYPE_PX = 9;
const LEAST_CONTRAST = 4.5;

for (const [path, machine] of Object.entries(MACHINES)) {
  visit(
    path,
    "it fits every screen in both themes, and Tab reaches every control",
    async ({ page }) => {
      for (const [screen, size] of Object.entries(SCREENS)) {
        await page.setViewportSize(size);
        const spilling = await page.$$eval("html, .card", (boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className),
        );
        assert.deepEqual(spilling, [], screen);
        if (screen === "phone") {
          const tabs = [1, 2, 3, 4, 5, 6].map((number) => `nav a:nth-child(${number})`);
          assert.deepEqual(await outOfSight(page, tabs), []);
          assert.deepEqual(await tinyLabels(page), []);
        } else if (screen === "old projector") {
          assert.deepEqual(await outOfSight(page, machine), []);
        }
      }
      for (const colorScheme of /** @type {const} */ (["dark", "light"])) {
        await page.emulateMedia({ colorScheme });
        await page.locator(`[data-theme=${colorScheme}]`).waitFor();
        assert.deepEqual(await faintText(page), [], colorScheme);
      }

      const controls = page.locator(`${CONTROLS}:visible`);
      await page.evaluate(() =>
        addEventListener("focusin", () => document.activeElement?.setAttribute("data-reached", "")),
      );
      // Sent all at once, since waiting for each key takes a frame.
      const stops = (await controls.count()) + 15;
      await Promise.all(Array.from({ length: stops }, () => page.keyboard.down("Tab")));
      assert.equal(await page.locator(`${CONTROLS}:visible:not([data-reached])`).count(), 0);
    },
  );
}

/**
 * @param {Page} page
 * @param {string[]} selectors
 */
function outOfSight(page, selectors) {
  return page.evaluate(
    (all) =>
      all.filter((selector) => {
        const box = document.querySelector(selector)?.getBoundingClientRect();
        return !box?.height || box.right > innerWidth || box.bottom > innerHeight;
      }),
    selectors,
  );
}

/**
 * The labels of pictures, at the size at which they are shown. A schematic has its own zoom.
 * @param {Page} page
 */
function tinyLabels(page) {
  return page.evaluate(async (least) => {
    // A resized picture is drawn again in the next frame.
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    const tiny = [...document.querySelectorAll("text")].filter((label) => {
      const { a, b } = label.getScreenCTM() ?? new DOMMatrix();
      const px = parseFloat(getComputedStyle(label).fontSize) * Math.hypot(a, b);
      const isShown = label.checkVisibility() && label.textContent.trim() !== "";
      return isShown && px < least && !label.closest("#schematic");
    });
    return [...new Set(tiny.map((label) => label.ownerSVGElement?.closest("[id]")?.id))];
  }, LEAST_TYPE_PX);
}

/**
 * Text whose contrast with its ground is too low, as WCAG 2 defines it.
 * @param {Page} page
 */
function faintText(page) {
  return page.evaluate((least) => {
    /** @param {string} color */
    const luminance = (color) => {
      const [r, g, b] = (color.match(/[\d.]+/g) ?? [])
        .map((level) => Number(level) / (color.startsWith("color(") ? 1 : 255))
        .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    /** @type {(element: Element) => string} */
    const ground = (element) => {
      const color = getComputedStyle(element).backgroundColor;
      return /rgba|\//.test(color) && element.parentElement ? ground(element.parentElement) : color;
    };
    const faint = [...document.querySelectorAll("body :not(svg *)")].filter((element) => {
      const hasText = [...element.childNodes].some((node) => node.nodeValue?.trim());
      const ratio = luminance(getComputedStyle(element).color) / luminance(ground(element));
      return hasText && element.checkVisibility() && Math.max(ratio, 1 / ratio) < least;
    });
    return faint.map(
      (element) => `${element.localName}.${element.className}: ${element.textContent}`,
    );
  }, LEAST_CONTRAST);
}
