/** @import { Visitor } from "./visitor.js" */
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { file, input, output, part, wire } from "./drawings.js";
import { ZERO } from "./sketches.js";
import { HOSTILE, visit } from "./suite.js";

const FILE = new URL("../../../../../circuits/detector.circ", import.meta.url);
const REFERENCE = await readFile(FILE, "utf8");

/**
 * The colour of the wire that starts at a place.
 * @param {Visitor} visitor
 * @param {string} at
 */
const level = (visitor, at) =>
  visitor.page
    .locator(`#schematic .wires > [d*="M${at.replace(",", " ")}L"]`)
    .getAttribute("data-level");

/**
 * The left, top, width and height of what the schematic shows.
 * @param {Visitor} visitor
 */
const view = async (visitor) =>
  String(await visitor.page.locator("#schematic > .live").getAttribute("viewBox"))
    .split(" ")
    .map(Number);

/**
 * @param {Visitor} visitor
 * @param {string} selector
 * @param {string} attribute
 */
const all = (visitor, selector, attribute) =>
  visitor.page.$$eval(
    selector,
    (found, name) => found.map((each) => each.getAttribute(name)),
    attribute,
  );

/**
 * Eight bits through two uses of a subcircuit, with markup in every name.
 * @param {string} kind of the subcircuit's one gate
 */
const twice = (kind) =>
  file({
    main: [
      input(HOSTILE, "100,100", 8),
      wire("100,100", "170,100"),
      part("", HOSTILE, "200,100"),
      wire("200,100", "270,100"),
      part("", HOSTILE, "300,100"),
      wire("300,100", "400,100"),
      output(`${HOSTILE}y`, "400,100", 8),
    ],
    [HOSTILE]: [
      input("in", "100,100", 8),
      wire("100,100", kind === "Negator" ? "160,100" : "170,100"),
      part(kind === "Negator" ? "Arithmetic" : "Gates", kind, "200,100", { width: 8 }),
      wire("200,100", "260,100"),
      output("out", "260,100", 8),
    ],
  });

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
  assert.deepEqual(await visitor.texts("#clocks [aria-current] .differs"), ["1"]);
  assert.match(await visitor.text("#clock-text"), /Q must be 0, but is 1/);
  assert.equal(await level(visitor, "790,230"), "1");
  // The gate has lost its input from J, so that flip-flop is not among them.
  assert.deepEqual((await all(visitor, ".halo [data-feeds]", "data-feeds")).sort(), [
    "120,150",
    "120,190",
    "310,420",
    "790,230",
    "900,230",
  ]);

  await visitor.press("‹ Back");
  assert.match(await visitor.text("#clock-text"), /^Clock 1: .*agrees so far/);
  assert.equal(await level(visitor, "790,230"), "0");
  assert.equal(await visitor.count(".halo > *"), 0);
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

  assert.deepEqual(await all(visitor, ".marker.slip", "data-marks"), [
    "120,730",
    "330,340",
    "330,480",
    "330,630",
  ]);
  await visitor.press("(330,480)");
  const [left, top, width, height] = await view(visitor);
  assert.deepEqual([left + width / 2, top + height / 2].map(Math.round), [330, 480]);
});

visit("circuit", "a broken file is refused in one line, and the page goes on", async (visitor) => {
  await visitor.drop("body", "cut.circ", REFERENCE.slice(0, 900));
  assert.equal(await visitor.text("#verdict-word"), "Cannot be checked");
  assert.match(await visitor.text("#summary"), /^cut\.circ: line \d+[^\n]+$/);
  assert.equal(await visitor.count("#schematic > svg, #writing:visible, #hand:visible"), 0);
  await visitor.drop("body", "adder.v", "module (");
  assert.match(
    await visitor.text("#summary"),
    /^adder\.v: (line 1: syntax error|reading Verilog needs Yosys)[^\n]+$/,
  );
  assert.equal(await visitor.count("#sheet:visible"), 0);
  await visitor.drop("body", "mine.circ", REFERENCE);
  await visitor.drop("body", "bad.kiss2", ".i 1\n.o 1\nno row");
  assert.match(await visitor.text("#summary"), /^bad\.kiss2: line 3[^\n]+$/);
  assert.equal(await level(visitor, "790,230"), "0");
  await visitor.press("One-hot");
  assert.equal(await visitor.text("#verdict-word"), "Equivalent");
});

visit("circuit", "inputs and clock are worked by hand, from the schematic too", async (visitor) => {
  await visitor.press("Reference");
  await visitor.page.locator('#schematic .part[data-at="120,190"] .value').click();
  /** @type {boolean[]} */
  const sentFile = [];
  await visitor.settle();
  // The server seems to have forgotten the first key, as after a restart.
  await visitor.page.route("**/circuit/probe", (route) => {
    const request = route.request().postDataJSON();
    sentFile.push(request.view !== null);
    return route.continue(sentFile.length > 1 ? {} : { postData: { ...request, key: "gone" } });
  });
  await visitor.press("Clock pulse");
  await visitor.press("g_cur");
  assert.deepEqual(sentFile, [false, true, false]);
  // One cell of ink and then none is a left end.
  assert.deepEqual(await visitor.texts("#hand-outputs .lamp"), ["Q 1", "W 0", "R 0", "U 0", "V 0"]);
  assert.equal(await level(visitor, "790,230"), "1");
  const wireOfQ = await visitor.page
    .locator('#schematic .part[data-at="900,230"] > path')
    .first()
    .boundingBox();
  assert.ok(wireOfQ);
  await visitor.page.mouse.click(wireOfQ.x - 30, wireOfQ.y + wireOfQ.height / 2);
  assert.match(await visitor.text("#sheet-text"), /^The wire at \(\d+,230\) is 1\.$/);
  await visitor.press("Take back");
  await visitor.press("Do again");
  assert.equal(await level(visitor, "790,230"), "1");
  await visitor.page.locator("#pulse").press("Control+z");
  await visitor.settle();
  assert.equal(await level(visitor, "790,230"), "0");
  assert.deepEqual(await visitor.texts('#hand-inputs [aria-pressed="true"]'), ["g_cur 1"]);
  await visitor.press("Power on");
  assert.equal(await visitor.count('#hand-inputs [aria-pressed="true"]'), 0);
});

visit(
  "circuit",
  "a reference with buses and subcircuits, and markup in its labels",
  async (visitor) => {
    const { page } = visitor;
    await visitor.drop("body", "mine.circ", twice("Negator"));
    await visitor.drop("label:has(#standard-file)", `${HOSTILE}.circ`, twice("NOT Gate"));
    assert.equal(await visitor.text("#verdict-word"), "Equivalent");
    assert.equal(await visitor.count("#writing:visible, #table:visible"), 0);

    const field = page.getByLabel(HOSTILE, { exact: true });
    for (const typed of ["0x05", "256"]) {
      await field.fill(typed);
      await field.press("Enter");
      await visitor.settle();
    }
    assert.match(await visitor.text("#notice p"), /takes a number of 8 bits/);
    await visitor.press("Close");
    assert.deepEqual(await visitor.texts(".numbers text"), ["5", "251", "5"]);
    assert.ok((await visitor.texts("#schematic text")).includes(HOSTILE));
    await page.locator('#schematic .part[data-at="300,100"]').click();
    await visitor.settle();
    assert.deepEqual(await visitor.texts("#schematic .value"), ["251", "5"]);
    await visitor.press("main");
    await visitor.turn("#subcircuits", `${HOSTILE} at (200,100)`);
    assert.deepEqual(await visitor.texts("#schematic .value"), ["5", "251"]);

    await visitor.turn("#circuit", HOSTILE);
    assert.equal(
      await visitor.text("#summary"),
      "In clock 1 after reset, out is 0 but should be 255",
    );
    assert.deepEqual(await visitor.texts("#outputs span"), ["out ✗"]);
    await visitor.reload();
    assert.deepEqual(await visitor.texts("#clocks .differs, #clocks .due"), ["0", "255"]);
    assert.equal(await visitor.count("main img"), 0);
  },
);

visit(
  "circuit",
  "with any table, repairs and a refusal point into a subcircuit",
  async (visitor) => {
    /** @param {string} gate */
    const around = (gate) =>
      file({
        main: [input("a", "170,100"), part("", "inner", "200,100"), output("y", "200,100")],
        inner: [input("in", "170,300"), gate, output("out", "200,300")],
      });
    await visitor.drop("body", "not.kiss2", ".ilb x\n.ob y\n0 s s 1\n1 s s 0\n");
    await visitor.drop("body", "mine.circ", around(part("Gates", "NOT Gate", "200,300")));
    assert.match(await visitor.text("#summary"), /no pin x/);
    await visitor.turn("#pins", "x=a");
    await visitor.page.keyboard.press("Enter");
    await visitor.settle();
    assert.equal(await visitor.text("#verdict-word"), "Equivalent");
    assert.deepEqual(await visitor.texts("#diagram .state text"), ["s"]);

    const buffer = part("Gates", "Buffer", "200,300") + wire("170,300", "180,300");
    await visitor.drop("body", "mine.circ", around(buffer));
    assert.equal(await visitor.count("#repair-list li, .marker"), 0);
    await visitor.press("Find repairs");
    assert.match(await visitor.text("#repair-list"), /Change Buffer at \(200,300\) to NOT Gate/);
    assert.match(await visitor.text("#repairs-text"), /^Each of these alone is proved.* tried\.$/);
    await visitor.page.getByRole("button", { name: "(200,300)" }).first().click();
    await visitor.settle();
    assert.ok((await all(visitor, ".marker.repair", "data-marks")).includes("200,300"));
    await visitor.press("Hide repairs");
    assert.equal(await visitor.count("#repair-list li, .marker.repair"), 0);

    await visitor.drop("body", "mine.circ", around(part("Gates", "Riddle", "200,300")));
    assert.match(await visitor.text("#summary"), /does not know the Riddle at \(200,300\)/);
    assert.equal(await visitor.text("#trail > span"), "inner");
    assert.deepEqual(await all(visitor, ".marker.pointed", "data-marks"), ["200,300"]);
  },
);

visit(
  "circuit",
  "the schematic is above the fold, and follows mouse, keys and fingers",
  async (visitor) => {
    const { page } = visitor;
    const box = await page.locator("#schematic").boundingBox();
    assert.ok(box && box.height > 350 && box.y + box.height < 768);
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    const whole = await view(visitor);
    await page.mouse.move(x, y);
    await page.mouse.wheel(0, -300);
    await page.waitForFunction(
      (width) =>
        document.querySelector("svg.schematic")?.getAttribute("viewBox")?.split(" ")[2] !== width,
      String(whole[2]),
    );
    const close = await view(visitor);
    assert.equal(Math.round(whole[2] / close[2]), 2);
    await page.mouse.down();
    await page.mouse.move(x - 100, y);
    await page.mouse.up();
    const dragged = await view(visitor);
    assert.equal(Math.round(((dragged[0] - close[0]) * box.width) / close[2]), 100);
    await page.keyboard.press("ArrowDown");
    assert.ok((await view(visitor))[1] > dragged[1]);
    await page.keyboard.press("0");
    assert.deepEqual(await view(visitor), whole);

    const fingers = await page.context().newCDPSession(page);
    for (const [type, reach] of /** @type {const} */ ([
      ["touchStart", 40],
      ["touchMove", 80],
      ["touchMove", 120],
      ["touchEnd", 0],
    ])) {
      const touchPoints = reach ? [-1, 1].map((side) => ({ x: x + side * reach, y })) : [];
      await fingers.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await page.evaluate(() => new Promise(requestAnimationFrame));
    assert.equal(Math.round(whole[2] / (await view(visitor))[2]), 3);
  },
  { hasTouch: true, viewport: { width: 1024, height: 768 } },
);
