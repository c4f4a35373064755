/** @import { Attachment } from "../common/files.js" */
/** @import { Result } from "./result.js" */
import { button, counted, find, html, part } from "../common/dom.js";
import { download } from "../common/files.js";
import { tell } from "../common/notice.js";
import { ask, attempt, refresher } from "../common/server.js";
import { Stored } from "../common/store.js";
import { showHandout } from "./handout.js";
import { showResult } from "./result.js";
import { acceptWork } from "./work.js";

/**
 * @typedef {object} Sheet a lab as a student reads it
 * @property {string} name
 * @property {string} title
 * @property {string} handout
 * @property {string[]} handIn
 * @property {boolean} offersOwnTasks
 * @property {string | null} task
 * @property {boolean} hasRules
 * @property {Attachment[]} definition
 */

/** The place of a teacher's own lab, which has no number. */
const OWN = "";

const chosen = new Stored("lab", "1");
/** By the lab's number: what a key or a dropped folder has made of it. */
const variants = new Stored("lab-variants", /** @type {Record<string, Sheet | undefined>} */ ({}));
/** @type {Map<string, Sheet>} */
const plain = new Map();
/** @type {Map<string, Result>} */
const results = new Map();
/** @type {Map<string, HTMLElement>} */
const choices = new Map();
let latestCheck = 0;

const show = refresher([part("start"), part("handout")], async () => {
  const lab = chosen.value;
  choices.forEach((element, name) => (element.ariaPressed = String(name === lab)));
  showResult(results.get(lab));
  if (lab !== OWN && !plain.has(lab)) {
    plain.set(lab, await ask("labs/open", { lab, definition: [] }));
  }
  showSheet(variants.value[lab] ?? plain.get(lab), plain.get(lab));
});

/**
 * @param {Sheet | undefined} sheet
 * @param {Sheet | undefined} usual the course's own, if it has this lab
 */
function showSheet(sheet, usual) {
  part("start").hidden = part("handout").hidden = !sheet;
  part("no-handout").hidden = Boolean(sheet);
  part("hand-in").textContent = sheet ? `It asks for ${sheet.handIn.join(", ")}.` : "";
  if (sheet) {
    const what = sheet.task ?? (usual ? "the lab of your folder" : `the lab of ${sheet.name}`);
    const rules = sheet.hasRules ? ", under your teacher's rules" : "";
    part("variant").hidden = sheet.handout === usual?.handout && !sheet.task && !sheet.hasRules;
    part("variant-text").textContent = `This is ${what}${rules}.`;
    part("own-task").hidden = !sheet.offersOwnTasks || sheet.task !== null;
    showHandout(part("handout"), sheet.handout);
  }
}

/** @param {string} lab */
function choice(lab) {
  const variant = variants.value[lab];
  return { lab: variant?.name ?? lab, definition: variant?.definition ?? [] };
}

/**
 * Makes a lab the chosen one, in another variant.
 * @param {string} lab
 * @param {Sheet | undefined} sheet
 */
function vary(lab, sheet) {
  variants.save({ ...variants.value, [lab]: sheet });
  results.delete(lab);
  chosen.save(lab);
}

/** @param {() => Promise<Attachment[]>} read */
async function check(read) {
  const turn = ++latestCheck;
  let lab = chosen.value;
  // The last result goes at once, so that it is never taken for that of these files.
  results.delete(lab);
  showResult(undefined);
  try {
    const files = await read();
    part("progress").textContent = `Checking ${counted(files.length, "file")}…`;
    /** @type {Result & {sheet: Sheet | null}} */
    const result = await ask("labs/check", { choice: choice(lab), files });
    if (turn !== latestCheck) {
      return;
    }
    if (result.sheet) {
      lab = choices.has(result.sheet.name) ? result.sheet.name : OWN;
      vary(lab, result.sheet);
    }
    results.set(lab, result);
    chosen.save(lab);
    show();
    part("result").focus();
  } finally {
    if (turn === latestCheck) {
      part("progress").textContent = "";
    }
  }
}

part("starter").addEventListener("click", () =>
  attempt(async () => download(await ask("labs/starter", choice(chosen.value)))),
);
part("forget").addEventListener("click", () => {
  vary(chosen.value, undefined);
  show();
});
part("key-form").addEventListener("submit", (event) => {
  event.preventDefault();
  tell("");
  const lab = chosen.value;
  const [key, student] = ["#key", "#student"].map((id) => find(id, HTMLInputElement).value);
  attempt(async () => {
    vary(lab, await ask("labs/own-task", { choice: choice(lab), key, student }));
    show();
  });
});
attempt(async () => {
  /** @type {{labs: {name: string, title: string}[]}} */
  const { labs } = await ask("labs/setup");
  for (const { name, title } of [...labs, { name: OWN, title: "A lab of your teacher's own" }]) {
    const element = button("", () => {
      chosen.save(name);
      show();
    });
    element.append(html("b", {}, name || "+"), " ", html("span", {}, title));
    choices.set(name, part("choices").appendChild(element));
  }
  acceptWork((read) => attempt(() => check(read)));
  show();
});
