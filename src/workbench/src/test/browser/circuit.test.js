import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { ZERO } from "./sketches.js";
import { HOSTILE, visit } from "./suite.js";

const FILE = new URL("../../../../../circuits/detector.circ", import.meta.url);
const REFERENCE = await readFile(FILE, "utf8");

visit("circuit", "a right drawing is proved, and reads a digit", async (visitor) => {
  await visitor.drop("body", "mine.circ", REFERENCE);
  assert.equal(await visitor.text("#verdict-word"), "Equivalent");
  assert.equal(await visitor.page.locator("#fault").isVisible(), false);
  await visitor.press("Clear");
  await visitor.draw(ZERO);
  assert.deepEqual(await visitor.texts("#actual output"), ["0", "0"]);
  assert.deepEqual(await visitor.texts("#actual .chip"), await visitor.texts("#expected .chip"));
  await visitor.reload();
  assert.match(await visitor.text("#file-name"), /^mine\.circ/);
  assert.deepEqual(await visitor.texts("#actual output"), ["0", "0"]);
});

visit("circuit", "a wrong drawing gives a counterexample to step through", async (visitor) => {
  const escaped = HOSTILE.replace("<", "&lt;");
  const wrong = REFERENCE.replace('<a name="negate3" val="true"/>', "").replaceAll(
    '"detector"',
    `"${escaped}"`,
  );
  await visitor.drop("body", `${HOSTILE}.circ`, wrong);
  assert.equal(await visitor.text("#verdict-word"), "Different");
  assert.equal(await visitor.text("#file-name"), `${HOSTILE}.circ, circuit “${HOSTILE}”`);
  assert.deepEqual(await visitor.texts("#outputs span"), ["Q ✗", "W ✓", "R ✓", "U ✓", "V ✓"]);
  assert.deepEqual(await visitor.texts("#clocks [aria-current] .differs"), ["0", "1"]);
  assert.match(await visitor.text("#clock-text"), /Q must be 0, but is 1/);

  await visitor.press("‹ Back");
  assert.match(await visitor.text("#clock-text"), /^Clock 1: .*agrees so far/);
  assert.deepEqual(await visitor.texts("#diagram .state.lit text"), ["WHITE"]);
  assert.ok((await visitor.count("#actual .mark.surplus[data-kind=Q]")) > 0);
  assert.match(String(await visitor.save("Waveforms (VCD)")), /\$enddefinitions/);
});

visit("circuit", "a dead reset and a latch are explained", async (visitor) => {
  const latch = '$&<a name="trigger" val="high"/>';
  await visitor.drop("body", "latch.circ", REFERENCE.replace(/\(310,280\)" name=.*>/, latch));
  assert.match(await visitor.text("#clock-text"), /^Step \d: the clock is/);
  assert.match(await visitor.text("#fault-advice"), /latch in place of a flip-flop/);
  await visitor.press("Reset not wired");
  assert.match(await visitor.text("#summary"), /^The reset fails in clock 1/);
  assert.match(await visitor.text("#fault-advice"), /reaches every flip-flop/);
  await visitor.press("‹ Back");
  assert.match(await visitor.text("#clock-text"), /^Clock 1: the reset must lead from/);
});

visit("circuit", "a broken file is refused in one line, and the page goes on", async (visitor) => {
  await visitor.drop("body", "cut.circ", REFERENCE.slice(0, 900));
  assert.equal(await visitor.text("#verdict-word"), "Cannot be checked");
  assert.match(await visitor.text("#summary"), /^cut\.circ: line \d+[^\n]+$/);
  assert.match(await visitor.text("#actual"), /^No digit can be read/);
  assert.deepEqual(await visitor.texts("#expected output"), ["8", "8"]);
  await visitor.press("One-hot");
  assert.equal(await visitor.text("#verdict-word"), "Equivalent");
});
