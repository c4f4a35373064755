import assert from "node:assert/strict";
import { SEVEN, ZERO } from "./sketches.js";
import { HOSTILE, visit } from "./suite.js";

const FOUND = "#frame .mark:not([display=none])";

visit("", "a drawn digit is read, and outlives a reload", async (visitor, other) => {
  await visitor.press("Clear");
  assert.equal(await visitor.text("#tuned-ground"), "nothing to read");
  await visitor.draw(ZERO);
  assert.deepEqual(await visitor.texts(".answer output"), ["0", "0"]);
  assert.deepEqual(await visitor.texts("#sequence .chip"), ["Q(0)", "W(0)", "U(0)", "R(0)"]);
  assert.equal((await visitor.texts("#tree .reached text")).at(-1), "= 0");

  const neighbour = await other();
  await neighbour.press("Clear");
  await neighbour.draw(SEVEN, "pen");
  assert.equal(await neighbour.text("#tuned-answer"), "7");
  await neighbour.leave();

  await visitor.reload();
  assert.equal(await visitor.text("#tuned-answer"), "0");
  await visitor.press("Undo");
  assert.equal(await visitor.count(".pad .ink path"), 0);
});

visit("", "time steps by event, clock and column, both ways, and plays", async (visitor) => {
  const { page } = visitor;
  const clock = async () => Number(await page.locator("#clock").inputValue());
  await visitor.press("0");
  await visitor.press("Start");
  assert.equal(await visitor.count(FOUND), 0);
  assert.deepEqual(await visitor.texts("#tree .reached text"), ["start"]);

  await visitor.press("Next event");
  const first = await clock();
  assert.deepEqual(await visitor.texts(`${FOUND} text`), ["Q"]);
  assert.deepEqual(await visitor.texts("#cells .cell"), ["0", "0"]);
  assert.deepEqual(await visitor.texts("#diagram .state.lit text"), ["NEW"]);
  assert.match(await visitor.text("#step"), /NEW → WHITE gives Q/);
  const spot = await page.locator("#field g").getAttribute("transform");

  await visitor.press("Previous clock");
  assert.equal(await visitor.count(FOUND), 0);
  assert.deepEqual(await visitor.texts("#cells .cell"), ["0", "1"]);
  assert.notEqual(await page.locator("#field g").getAttribute("transform"), spot);

  await page.keyboard.press("Shift+ArrowRight");
  assert.equal(await clock(), first - 1 + 36);
  await page.keyboard.press("p");
  assert.equal(await clock(), first);
  await page.keyboard.press("ArrowRight");
  assert.equal(await visitor.text("#h"), "h = 1");

  await page.getByRole("heading", { level: 1 }).click();
  await page.keyboard.press("Space");
  await page.locator(FOUND).nth(1).waitFor();
  await page.keyboard.press("Space");
  assert.equal(await visitor.text("#play"), "Play");
  assert.ok((await clock()) > first + 1);
});

visit("", "false points come with noise and go with a reset", async (visitor) => {
  await visitor.turn("#noise", "0.2");
  assert.ok((await visitor.count("#frame .mark.surplus")) > 0);
  assert.match(await visitor.text("#false-points"), /^\d+ false points/);
  await visitor.press("Reset");
  assert.equal(await visitor.count("#frame .mark.surplus"), 0);
  const thin = await visitor.page.locator("#frame .cells").getAttribute("d");
  for (const [knob, value] of Object.entries({ "#threshold": "0.2", "#spot": "6" })) {
    await visitor.turn(knob, value);
    assert.notEqual(await visitor.page.locator("#frame .cells").getAttribute("d"), thin);
    await visitor.press("Reset");
  }
});

visit("", "a picture is read, and a bad one changes nothing", async (visitor) => {
  await visitor.press("Clear");
  await visitor.draw(SEVEN);
  const picture = await visitor.photograph();
  await visitor.press("Clear");
  await visitor.drop("body", "seven.png", picture);
  assert.equal(await visitor.text("#tuned-answer"), "7");

  await visitor.drop("body", `${HOSTILE}.png`, picture.subarray(0, 200));
  assert.ok((await visitor.text("#notice p")).startsWith(`${HOSTILE}.png: `));
  const huge = { name: "huge.png", mimeType: "image/png", buffer: Buffer.alloc(13 << 20) };
  await visitor.page.locator("input[type=file]").setInputFiles(huge);
  assert.equal(await visitor.text("#notice p"), "huge.png: past the limit of 12 MiB");
  await visitor.reload();
  assert.equal(await visitor.text("#tuned-answer"), "7");
});
