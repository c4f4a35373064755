// What all pages share: the theme, the terms, and the pad's buttons.
import assert from "node:assert/strict";
import { BOX } from "./sketches.js";
import { visit } from "./suite.js";

const STROKES = ".pad .ink path";

visit(
  "labs",
  "the theme follows the system, and a choice is remembered",
  async (visitor) => {
    const { page } = visitor;
    const toggle = page.getByRole("switch", { name: "Dark" });
    const isDark = () =>
      page.evaluate(() => getComputedStyle(document.documentElement).colorScheme === "dark");
    assert.ok((await isDark()) && (await toggle.isChecked()));
    await toggle.click();
    await visitor.reload();
    assert.ok(!(await isDark()) && !(await toggle.isChecked()));

    await toggle.click();
    assert.ok(await isDark());
    await page.emulateMedia({ colorScheme: "light" });
    await page.locator("[data-theme=light]").waitFor();
  },
  { colorScheme: "dark" },
);

visit(
  "figures",
  "a term explains itself to a finger and to the keyboard",
  async (visitor) => {
    const { page } = visitor;
    await page.getByRole("button", { name: "Cutting" }).tap();
    assert.match(await visitor.text("#meaning"), /HPC, the published way/);
    const box = await page.locator("#meaning").boundingBox();
    assert.ok(box && box.x >= 0 && box.x + box.width <= 360 && box.y + box.height <= 740);
    await page.getByRole("heading", { level: 1 }).tap();
    assert.equal(await visitor.text("#meaning"), "");

    await page.getByRole("button", { name: "Method" }).press("Enter");
    assert.match(await visitor.text("#meaning"), /paper is .* tuned is /);
    await page.keyboard.press("Escape");
    assert.equal(await visitor.text("#meaning"), "");
  },
  { hasTouch: true, viewport: { width: 360, height: 740 } },
);

visit("figures", "what was undone is redone, until something new is drawn", async (visitor) => {
  const { page } = visitor;
  await visitor.draw(BOX);
  const counts = [];
  for (const keys of ["z", "z", "z", "Shift+Z", "y", "y", "z"]) {
    await page.keyboard.press(`Control+${keys}`);
    counts.push(await visitor.count(STROKES));
  }
  assert.deepEqual(counts, [1, 0, 0, 1, 2, 2, 1]);
  await visitor.press("Redo");
  assert.deepEqual(await visitor.texts("#clean .name"), ["rectangle"]);
  await visitor.press("Undo");
  await visitor.draw(BOX.slice(1));
  assert.ok(await page.getByRole("button", { name: "Redo" }).isDisabled());
});
