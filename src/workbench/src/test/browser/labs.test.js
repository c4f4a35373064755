import assert from "node:assert/strict";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { HOSTILE, visit } from "./suite.js";

const DETECTOR = await readFile(
  new URL("../../../../../labs/solutions/2-detector/detector.circ", import.meta.url),
  "utf8",
);
const LAB_2 = "2 Design the extremal-point detector, and prove it";

visit("labs", "a student reads a handout, and work is checked", async (visitor) => {
  const { page } = visitor;
  await visitor.press(LAB_2);
  assert.match(await visitor.text("#handout h2"), /^Lab 2/);
  await page
    .locator("#handout img")
    .evaluate((image) => /** @type {HTMLImageElement} */ (image).decode());

  await visitor.drop("body", "detector.circ", DETECTOR);
  assert.equal(await visitor.text("#score"), "100 of 100 points");

  const label = HOSTILE.replace("<", "&lt;");
  const wrong = DETECTOR.replace('<a name="negate3" val="true"/>', "").replace(
    /<circuit name="(\w+)">/,
    `<circuit name="${label}">`,
  );
  await visitor.drop("body", `${HOSTILE}.circ`, wrong);
  assert.match(await visitor.text("#score"), /^[\d.]{2,5} of 100 points$/);
  assert.equal(await visitor.text("#checked"), `${HOSTILE}.circ`);
  assert.ok((await visitor.text("#feedback")).includes(HOSTILE));
  assert.deepEqual(await visitor.texts("#pictures b"), ["fault.svg", "schematic.svg"]);
  assert.match(String(await visitor.save("Save counterexample.vcd")), /\$enddefinitions/);

  await visitor.drop("body", `${HOSTILE}.zip`, "PK");
  assert.equal(await visitor.text("#score"), "0 of 100 points so far");
  assert.ok((await visitor.text("#doubts")).startsWith(`${HOSTILE}.zip: broken zip`));
  assert.equal(await visitor.count("#result img"), 0);

  await visitor.drop("body", "flyspot.lab", HOSTILE);
  assert.match(await visitor.text("#notice p"), /^flyspot\.lab: line 1: '<img/);
  assert.ok(await page.locator("#result").isHidden());
});

visit("labs", "a key gives a task of one's own, which its starter names", async (visitor) => {
  const { page } = visitor;
  await visitor.press(LAB_2);
  await page.locator("summary").click();
  await page.locator("#key").fill("autumn");
  await page.locator("#student").fill(HOSTILE);
  await visitor.press("Get my task");
  await visitor.reload();
  assert.equal(await visitor.text("#variant-text"), `This is the task of '${HOSTILE}'.`);
  const zip = await visitor.save("Download the starter files");

  await visitor.press("Forget");
  assert.doesNotMatch(await visitor.text("#handout"), /task\.kiss2/);
  await visitor.press("+ A lab of your teacher's own");
  await visitor.drop("body", "lab2.zip", zip);
  assert.match(await visitor.text("#choices [aria-pressed=true]"), /^2/);
  assert.match(await visitor.text("#handout"), /task\.kiss2/);
});

visit("labs", "a teacher's own folder is chosen or dropped", async (visitor) => {
  const { page } = visitor;
  const folder = await mkdtemp(join(tmpdir(), "flyspot-lab-"));
  try {
    await mkdir(join(folder, "mine"));
    await mkdir(join(folder, ".git"));
    const files = {
      "flyspot.lab": "flyspot-lab 1\nlab toggle.kiss2\n",
      "toggle.kiss2": ".i 1\n.o 1\n0 A A 0\n1 A B 1\n0 B B 0\n1 B A 0\n",
      "handout.md": `# Toggle\n\n${HOSTILE}\n\n![The states](diagram.svg)`,
      "mine/toggle.circ": DETECTOR,
      ".git/pack": Buffer.alloc(13 << 20),
    };
    for (const [path, content] of Object.entries(files)) {
      await writeFile(join(folder, path), content);
    }
    const input = await page.context().newCDPSession(page);
    const drag = { x: 700, y: 400, data: { items: [], files: [folder], dragOperationsMask: 1 } };
    const ways = [
      () => page.locator("#folder").setInputFiles(folder),
      async () => {
        for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"])) {
          await input.send("Input.dispatchDragEvent", { type, ...drag });
        }
      },
    ];
    for (const give of ways) {
      await give();
      await page.locator("#result").waitFor();
      await visitor.settle();
      assert.equal(
        await visitor.text("#checked"),
        "flyspot.lab, handout.md, mine/toggle.circ, toggle.kiss2",
      );
      assert.match(await visitor.text("#doubts"), /^mine\/toggle\.circ: /);
      assert.ok((await visitor.text("#handout")).includes(HOSTILE));
      assert.equal(await visitor.count("#handout img"), 1);
      await visitor.press("Forget");
    }
  } finally {
    await rm(folder, { recursive: true });
  }
});
