import assert from "node:assert/strict";
import { visit } from "./suite.js";

const SCREENS = {
  phone: { width: 390, height: 844 },
  tablet: { width: 820, height: 1180 },
  "old projector": { width: 1024, height: 768 },
  laptop: { width: 1366, height: 768 },
  projector: { width: 1920, height: 1080 },
};
const CONTROLS = ":is(a, button, input, select, summary):not(:disabled)";

for (const path of ["", "circuit", "figures", "board", "characters"]) {
  visit(path, "it fits every screen, and Tab reaches every control", async ({ page }) => {
    for (const [screen, size] of Object.entries(SCREENS)) {
      await page.setViewportSize(size);
      const spilling = await page.$$eval("html, .card", (boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className),
      );
      assert.deepEqual(spilling, [], screen);
    }

    const controls = page.locator(`${CONTROLS}:visible`);
    await page.evaluate(() =>
      addEventListener("focusin", () => document.activeElement?.setAttribute("data-reached", "")),
    );
    for (let left = (await controls.count()) + 15; left > 0; left--) {
      await page.keyboard.press("Tab");
    }
    assert.equal(await page.locator(`${CONTROLS}:visible:not([data-reached])`).count(), 0);
  });
}
