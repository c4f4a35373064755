/** @import { Visitor } from "./visitor.js" */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { BOX } from "./sketches.js";
import { HOSTILE, visit } from "./suite.js";

const EXAMPLE = readFileSync(
  new URL("../../../../../firmware/images/example.elf", import.meta.url),
);
const PRESENT = '#listing [aria-current="true"] .text';

/**
 * A raw image whose code starts at address 8.
 * @param {string} words in hexadecimal
 */
const rom = (words) => Buffer.from(`00180000 00000008 ${words}`.replaceAll(" ", ""), "hex");

/** @param {Visitor} visitor */
const cycle = async (visitor) => parseInt((await visitor.text("#time")).replaceAll(",", ""));

/**
 * @param {Visitor} visitor
 * @param {string} place
 */
async function runTo(visitor, place) {
  await visitor.page.fill("#place", place);
  await visitor.press("Run to");
}

visit("board", "steps show queue, clocks, registers, memory and pins", async (visitor) => {
  // lea $100000,a0; moveq #5,d0; add.l d0,(a0); move.b $200021,d1; stop #$2700
  await visitor.drop("body", "add.bin", rom("41f9 0010 0000 7005 d190 1239 0020 0021 4e72 2700"));
  assert.match(await visitor.text("#outcome"), /^add\.bin sleeps after STOP in 0x000018, and no/);
  assert.deepEqual(await visitor.texts("#queue b"), ["41f9", "0010"]);
  await visitor.press("Next bus cycle");
  assert.deepEqual(await visitor.texts("#queue b"), ["0010", "0000"]);
  await visitor.press("Next instruction");
  await visitor.page.keyboard.press("ArrowRight");
  await visitor.settle();

  // The manual: 40 for the reset, 12 and 4, and then 20(3/2).
  assert.equal(await cycle(visitor), 56);
  assert.equal(await visitor.text(PRESENT), "add.l d0,(a0)");
  assert.deepEqual(await visitor.texts("#registers .changed"), ["00000005"]);
  assert.deepEqual(await visitor.texts("#shares li"), ["fetch 4", "read 8", "write 8"]);
  await visitor.page.locator("#phases span").nth(3).click();
  await visitor.settle();
  assert.equal(await visitor.text("#phase"), "Writes 0005 to 100002.");
  assert.deepEqual(await visitor.texts("#bytes mark"), ["00", "00"]);
  assert.ok((await visitor.texts('#bus [data-pin="A"] .value')).includes("100002"));
  await visitor.page.keyboard.press("Shift+ArrowRight");
  await visitor.settle();
  assert.match(await visitor.text("#bytes"), /^100000\s+00000005/);
  await visitor.press("Previous bus cycle");
  assert.match(await visitor.text("#bytes"), /^100000\s+00000000/);

  // The serial port's cycle starts at 84 and ends as E falls, at 100.
  await visitor.press("Next instruction");
  assert.deepEqual(await visitor.texts("#shares li"), ["fetch 12", "read 4", "wait for E 12"]);
  await visitor.reload();
  assert.equal(await cycle(visitor), 76);
  await visitor.press("Play");
  await visitor.page.getByRole("button", { name: "Play" }).waitFor();
  assert.equal(await visitor.text("#doing b"), "end of the run");
});

visit("board", "it runs to a function, into an interrupt and back", async (visitor) => {
  await runTo(visitor, "strike_multiples");
  const first = await cycle(visitor);
  assert.match(await visitor.text("#callers"), /^In strike_multiples, from count_primes.*main/);
  await visitor.press("Run to");
  assert.ok((await cycle(visitor)) > first);
  await visitor.press("Run back to it");
  assert.equal(await cycle(visitor), first);
  await runTo(visitor, "main");
  assert.equal(await visitor.text("#notice p"), "main is not reached after this moment");

  assert.equal(await visitor.text("#console"), "");
  await visitor.page
    .locator("#flame")
    .getByRole("button", { name: /^__mulsi3/ })
    .click();
  await visitor.settle();
  assert.match(await visitor.text("#callers"), /^In __mulsi3, from strike_multiples/);
  await runTo(visitor, "on_timer");
  assert.match(await visitor.text("#console"), /^1229 primes below 10000/);
  await visitor.press("Previous instruction");
  assert.equal(await visitor.text("#doing b"), "level 6 interrupt");
  assert.match(await visitor.text("#shares"), /acknowledge 4\s+wait for E \d+/);
  await visitor.press("Previous instruction");
  assert.equal(await visitor.text("#doing b"), "asleep");
  await visitor.press("Previous instruction");
  assert.match(await visitor.text(PRESENT), /^stop/);

  await visitor.page.fill("#watched", "composite+4");
  await visitor.page.press("#watched", "Enter");
  await visitor.settle();
  assert.deepEqual(await visitor.texts("#bytes mark"), ["01"]);
});

visit("board", "stepping back asks for the steps before, and leaves none out", async (visitor) => {
  // moveq #1,d0; then divu d0,d1 with its 140 clocks or so, again and again
  await visitor.drop("body", "slow.bin", rom(`7001 ${"82c0 ".repeat(150)} 4e72 2700`));
  await visitor.press("End");
  let asked = 0;
  visitor.page.on("request", () => asked++);
  for (const [key, pc] of [
    ["ArrowLeft", "00000124"],
    ["ArrowRight", "0000013a"],
  ]) {
    for (let count = 0; count < 10; count++) {
      await visitor.page.keyboard.press(key);
      await visitor.settle();
    }
    assert.equal(await visitor.text('[data-register="pc"]'), pc);
  }
  assert.ok(asked > 0);
});

visit("board", "bad uploads are told, and names and output stay text", async (visitor) => {
  await visitor.drop("body", `${HOSTILE}.elf`, EXAMPLE.subarray(0, 300));
  assert.match(await visitor.text("#notice p"), /^<img.*\.elf: byte 300: the ELF file is cut off/);
  assert.match(await visitor.text("#outcome"), /^example\.elf exits with code 0/);
  const busy = { json: { problem: "the server is busy" } };
  await visitor.page.route("**/board/look", (route) => route.fulfill(busy), { times: 1 });
  await visitor.drop("body", "odd.bin", rom("3038 0001"));
  assert.match(await visitor.text("#outcome"), /^example\.elf/);
  await visitor.drop("body", "odd.bin", rom("3038 0001"));
  assert.match(await visitor.text("#outcome"), /halts the processor: address error/);

  const [name, output] = ['<img src="x"/>&<', "<img src=x onerror=f()>"];
  const marked = EXAMPLE.toString("latin1")
    .replace("strike_multiples", name)
    .replace(" primes below 10000, fo", output);
  await visitor.drop("body", HOSTILE, Buffer.from(marked, "latin1"));
  await runTo(visitor, name);
  assert.ok((await visitor.texts("#listing .label")).includes(`${name}:`));
  assert.ok((await visitor.texts("#flame text")).some((text) => text.startsWith(name)));
  await visitor.press("End");
  assert.ok((await visitor.text("#console")).startsWith(`1229${output}`));
  assert.equal(await visitor.count("main img"), 0);
});

visit("figures", "a late figure leads to its flame graph and into its code", async (visitor) => {
  const { page } = visitor;
  await visitor.draw(BOX);
  await visitor.turn("#megahertz", "0.5");
  const [latency] = (await visitor.text("#latencies")).match(/[\d,]+ ms(?= ✗ late)/) ?? [];
  await page.getByRole("link", { name: "flame graph" }).click();
  await page.waitForURL(/board/);
  await visitor.settle();
  assert.equal(await visitor.text("#figure :checked"), `rectangle, stroke 1: ${latency}, late`);
  const lift = await cycle(visitor);

  const stage = page
    .locator("#flame")
    .getByRole("button", { name: /^stage_/ })
    .first();
  const [name] = String(await stage.locator("title").textContent()).split(":");
  await stage.press("Enter");
  await visitor.settle();
  assert.ok((await visitor.text("#callers b")).startsWith(name));
  const sinceLiftMs = ((await cycle(visitor)) - lift) / 500;
  assert.ok(sinceLiftMs >= 0 && sinceLiftMs <= parseInt(String(latency).replace(",", "")));
});

visit(
  "board#why",
  "a figure's link in another tab says so; the machine is above the fold, and a phone can step",
  async ({ page }) => {
    assert.match(await page.innerText("#notice p"), /^A drawing stays in its own tab/);
    for (const view of ["#listing", "#registers", "#queue", "#bus", "#bytes", ".output h2"]) {
      const box = await page.locator(view).boundingBox();
      assert.ok(box && box.y + box.height <= 768, view);
    }
    await page.setViewportSize({ width: 390, height: 844 });
    await page.locator("#bytes").scrollIntoViewIfNeeded();
    const box = await page.getByRole("button", { name: "Next bus cycle" }).boundingBox();
    assert.ok(box && box.y > 0 && box.y + box.height <= 844);
  },
  { viewport: { width: 1024, height: 768 } },
);
