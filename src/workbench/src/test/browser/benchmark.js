// Measures a running workbench from Chromium: node benchmark.js [latency | class | schematic]
/** @import { Browser } from "playwright-core" */
import assert from "node:assert/strict";
import { flips, inverters } from "./drawings.js";
import { BOOK, BUSY_PAGE, CHART, SEVEN, ZERO } from "./sketches.js";
import { Visitor, launch } from "./visitor.js";

const WARM_UP_STROKES = 30;
const MEASURED_STROKES = 50;
const VISITORS = 30;
const ROUNDS = 2;
const TARGET_MS = 100;

/**
 * @typedef {object} Case
 * @property {string} path
 * @property {string} [under] a file to load before drawing
 * @property {number[][][]} strokes
 * @property {string} result the selector of what they are read as
 * @property {RegExp} right
 */

/** @type {Case[]} */
const PAGES = [
  { path: "", strokes: ZERO, result: "#tuned-answer", right: /^0$/ },
  { path: "circuit", strokes: SEVEN, result: "#expected [data-method=tuned]", right: /^7$/ },
  { path: "figures", strokes: CHART, result: "#clean .name", right: /^rectangle diamond$/ },
  { path: "characters", strokes: BOOK, result: "#characters-tuned", right: /^本$/ },
];
const FULL_PAGE = { ...PAGES[2], under: BUSY_PAGE, right: /^(rectangle ){17}diamond$/ };

/**
 * In the page: notes the time from each pen-up until the frame with its last result is drawn.
 * On the figures page that includes the run on the 68000.
 */
function watchLatencies() {
  let liftedMs = NaN;
  addEventListener("pointerup", (event) => {
    liftedMs = event.target instanceof SVGElement ? event.timeStamp : NaN;
  });
  new MutationObserver(() => {
    const start = liftedMs;
    if (start && !document.body.hasAttribute("data-busy")) {
      liftedMs = NaN;
      requestAnimationFrame(() => setTimeout(() => performance.measure("pen-up", { start })));
    }
  }).observe(document.body, { attributeFilter: ["data-busy"] });
}

/**
 * Draws a page's sketch stroke by stroke, and checks what it is read as.
 * @param {Visitor} visitor
 * @param {Case} page
 */
async function drawOnce(visitor, { under, strokes, result, right }) {
  const clear = visitor.page.locator(".clear");
  if (await clear.isEnabled()) {
    await clear.dispatchEvent("click");
    await visitor.settle();
  }
  if (under) {
    await visitor.drop("body", "busy.svg", under);
  }
  // No two drawings are the same, so the server never finds a board that has seen one.
  const shift = 3 * Math.random();
  for (const stroke of strokes) {
    await visitor.draw([stroke.map(([x, y]) => [x + shift, y])]);
    await visitor.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
    );
  }
  assert.match((await visitor.texts(result)).join(" "), right);
  assert.equal(await visitor.page.locator("#notice").isVisible(), false);
}

/** @param {Visitor} visitor */
function latencies(visitor) {
  return visitor.page.evaluate(() =>
    performance.getEntriesByName("pen-up").map((entry) => entry.duration),
  );
}

/**
 * @param {string} title
 * @param {number[]} times
 */
function report(title, times) {
  const sorted = times.toSorted((a, b) => a - b);
  /** @param {number} share */
  const at = (share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0).padStart(4);
  const over = sorted.filter((ms) => ms >= TARGET_MS).length;
  console.log(
    `${title.padEnd(12)} median ${at(0.5)} ms, 95% ${at(0.95)} ms, longest ${at(1)} ms;`,
    `${over} of ${sorted.length} took ${TARGET_MS} ms or more`,
  );
}

/** @param {Browser} browser */
async function alone(browser) {
  for (const page of [...PAGES, FULL_PAGE]) {
    const visitor = await Visitor.at(browser, page.path);
    await visitor.page.evaluate(watchLatencies);
    for (let done = 0; done < WARM_UP_STROKES + MEASURED_STROKES; done += page.strokes.length) {
      await drawOnce(visitor, page);
    }
    report(
      page.under ? "full sheet" : page.path || "scanner",
      (await latencies(visitor)).slice(-MEASURED_STROKES),
    );
    await visitor.leave();
  }
}

/** @param {Browser} browser */
async function together(browser) {
  const seats = [];
  for (let seat = 0; seat < VISITORS; seat++) {
    const page = PAGES[seat % PAGES.length];
    const visitor = await Visitor.at(browser, page.path);
    await visitor.page.evaluate(watchLatencies);
    seats.push({ visitor, page });
  }
  const times = await Promise.all(
    seats.map(async ({ visitor, page }) => {
      for (let round = 0; round < ROUNDS; round++) {
        await drawOnce(visitor, page);
      }
      return latencies(visitor);
    }),
  );
  await Promise.all(seats.map(({ visitor }) => visitor.leave()));
  report(`${VISITORS} at once`, times.flat());
  console.log("Every drawing was read right, with no error on any page or console.");
}

/**
 * Steps through a drawing of 2,000 parts, all in view, of which every wire changes at every step.
 * @param {Browser} browser
 */
async function schematic(browser) {
  const visitor = await Visitor.at(browser, "circuit");
  await visitor.drop("body", "flips.kiss2", flips(40));
  await visitor.drop("body", "inverters.circ", inverters());
  assert.ok((await visitor.count("#schematic .part")) >= 2000);
  const high = visitor.page.locator('#schematic .wires [data-level="1"]').first();
  for (const [title, control] of [
    ["next row", "#forward"],
    ["by hand", "#hand-inputs button:last-child"],
  ]) {
    const times = [];
    for (let step = 0; step < WARM_UP_STROKES + MEASURED_STROKES; step++) {
      const before = await high.getAttribute("d");
      times.push(await visitor.page.locator(control).evaluate(timeOfClick));
      assert.notEqual(await high.getAttribute("d"), before);
    }
    report(title, times.slice(-MEASURED_STROKES));
  }
  await visitor.leave();
}

/**
 * In the page: the time from a click until the frame with its result has been drawn.
 * @param {HTMLElement} control
 */
async function timeOfClick(control) {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  await new Promise((done) => setTimeout(done, 200));
  const start = performance.now();
  control.click();
  while (document.body.hasAttribute("data-busy")) {
    await new Promise((done) =>
      new MutationObserver(done).observe(document.body, { attributes: true }),
    );
  }
  await frame();
  // The browser starts the next frame only when it has put this one on the screen.
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

const [only] = process.argv.slice(2);
const browser = await launch();
try {
  for (const [name, measure] of Object.entries({ latency: alone, class: together, schematic })) {
    if (!only || only === name) {
      await measure(browser);
    }
  }
} finally {
  await browser.close();
}
