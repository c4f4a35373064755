// Makes the pictures of docs/workbench.md from a running workbench: node screenshots.js FOLDER
import { readFile } from "node:fs/promises";
import { Visitor, launch } from "./visitor.js";

/** @type {[string, string, (visitor: Visitor) => Promise<void>][]} */
const PICTURES = [
  ["scanner", "", (visitor) => visitor.press("Previous event")],
  [
    "circuit",
    "circuit",
    async (visitor) => {
      await visitor.press("A bubble missing");
      await visitor.press("Find repairs");
    },
  ],
  [
    "figures",
    "figures",
    async (visitor) => {
      await visitor.press("Flowchart");
      await visitor.page.getByRole("button", { name: "diamond stroke" }).click();
      await visitor.settle();
    },
  ],
  [
    "board",
    "board",
    async (visitor) => {
      await visitor.page.fill("#place", "on_timer");
      await visitor.press("Run to");
      await visitor.press("Previous instruction");
      await visitor.press("Next bus cycle");
      await visitor.press("Next bus cycle");
    },
  ],
  ["characters", "characters", async () => {}],
  [
    "labs",
    "labs",
    async (visitor) => {
      const right = await readFile(
        new URL("../../../../../circuits/detector.circ", import.meta.url),
      );
      await visitor.press("2 Design the extremal-point detector, and prove it");
      await visitor.drop(
        "body",
        "detector.circ",
        String(right).replace('<a name="negate3" val="true"/>', ""),
      );
    },
  ],
];

const IN_THE_DARK = "characters";
const TALLEST_PX = 1620;

const [folder, width = "1440", height = "900"] = process.argv.slice(2);
const browser = await launch();
try {
  for (const [name, path, prepare] of PICTURES) {
    const viewport = { width: Number(width), height: Number(height) };
    const colorScheme = name === IN_THE_DARK ? "dark" : "light";
    const visitor = await Visitor.at(browser, path, { viewport, colorScheme });
    await prepare(visitor);
    await visitor.page.mouse.move(0, 0);
    const clip = { x: 0, y: 0, width: viewport.width, height: TALLEST_PX };
    await visitor.page.screenshot({
      path: `${folder}/workbench-${name}.png`,
      fullPage: true,
      clip,
    });
    await visitor.leave();
  }
} finally {
  await browser.close();
}
