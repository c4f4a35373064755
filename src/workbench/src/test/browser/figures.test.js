import assert from "node:assert/strict";
import { ARROW, BOX, CHART, DIAMOND } from "./sketches.js";
import { visit } from "./suite.js";

const NAMES = "#clean .figure .name";

visit(
  "figures",
  "mouse, pen and finger make a clean chart, stroke by stroke",
  async (visitor) => {
    await visitor.draw(BOX.slice(0, 1), "mouse");
    assert.deepEqual(await visitor.texts(NAMES), []);
    await visitor.draw(BOX.slice(1), "mouse");
    assert.deepEqual(await visitor.texts(NAMES), ["rectangle"]);
    assert.match((await visitor.texts("#clean .latency"))[0], /^\d+ ms ✓$/);
    await visitor.draw(ARROW, "pen");
    await visitor.draw(DIAMOND, "touch");
    assert.deepEqual(await visitor.texts(NAMES), ["rectangle", "diamond"]);
    assert.equal(await visitor.count("#clean .line .head"), 1);
    await visitor.page.locator("#show-ink").uncheck();
    assert.equal(await visitor.count(".pad .ink path:visible"), 0);

    await visitor.reload();
    assert.deepEqual(await visitor.texts(NAMES), ["rectangle", "diamond"]);
    await visitor.page.keyboard.press("Control+z");
    await visitor.settle();
    assert.deepEqual(await visitor.texts(NAMES), ["rectangle"]);
    await visitor.press("Clear");
    await visitor.press("Undo");
    assert.deepEqual(await visitor.texts(NAMES), ["rectangle"]);
  },
  { hasTouch: true },
);

visit("figures", "a slow clock breaks the budget, and a stroke is explained", async (visitor) => {
  await visitor.draw(BOX);
  assert.match(await visitor.text("#budget"), /1 figure in time/);
  await visitor.turn("#megahertz", "0.5");
  assert.match(await visitor.text("#budget"), /1 of 1 over the budget/);
  assert.match(await visitor.text("#latencies"), /late/);

  await visitor.turn("#method", "paper");
  assert.match(await visitor.text("#steps"), /try \d+: L1 L2 L3 L4.*rectangle/);
  assert.deepEqual(await visitor.texts("#segments text"), ["L1", "L2", "L3", "L4"]);
  assert.match(await visitor.text("#reports"), /99( [0-7][0-9A-F]){4}/);
  assert.match(await visitor.text("#profile"), /segment\s+[\d,]+/);
  await visitor.press("‹ Earlier");
  assert.deepEqual(await visitor.texts("#segments text"), ["L1", "L2"]);
});

visit("figures", "a drawing is saved, loaded and exported", async (visitor) => {
  await visitor.draw(CHART);
  const clean = await visitor.page.locator("#clean .figure path").first().getAttribute("d");
  const inkml = await visitor.save("Save InkML");
  assert.match(String(await visitor.save("SVG")), /<title>diamond<\/title>/);
  assert.match(String(await visitor.save("draw.io")), /rhombus/);
  assert.equal((await visitor.save("PNG")).toString("latin1", 1, 4), "PNG");

  await visitor.press("Gates");
  assert.deepEqual(await visitor.texts(NAMES), ["and-gate", "and-gate", "or-gate"]);
  await visitor.drop("body", "cut.inkml", inkml.subarray(0, inkml.length / 2));
  assert.match(await visitor.text("#notice p"), /^cut\.inkml: /);
  assert.equal(await visitor.count(NAMES), 3);
  await visitor.drop("body", "chart.inkml", inkml);
  assert.deepEqual(await visitor.texts(NAMES), ["rectangle", "diamond"]);
  assert.equal(await visitor.page.locator("#clean .figure path").first().getAttribute("d"), clean);
});

visit(
  "figures",
  "a sample draws itself",
  async (visitor) => {
    await visitor.page.getByRole("button", { name: "Flowchart" }).click();
    assert.ok((await visitor.count(".pad .ink path")) < 16);
    await visitor.settle();
    assert.equal(await visitor.count(NAMES), 5);
    await visitor.press("Undo");
    assert.equal(await visitor.count(".pad .ink path"), 0);
  },
  { reducedMotion: "no-preference" },
);
