import assert from "node:assert/strict";
import { BOOK, picture } from "./sketches.js";
import { visit } from "./suite.js";

const STROKES = ".pad .ink path";

visit("characters", "writing replaces a sample, and is read three ways", async (visitor) => {
  await visitor.press("あ");
  assert.equal(await visitor.text("#characters-tuned"), "あ");
  const inSample = await visitor.count(STROKES);
  await visitor.reload();
  await visitor.draw(BOOK.slice(0, 1), "pen");
  assert.equal(await visitor.count(STROKES), 1);
  await visitor.press("Undo");
  assert.equal(await visitor.count(STROKES), inSample);
  await visitor.press("Redo");

  await visitor.draw(BOOK.slice(1), "pen");
  assert.equal(await visitor.text("#kanji-tuned"), "本");
  assert.equal(await visitor.text("#characters-paper"), "本");
  assert.equal(await visitor.text("#characters-tuned"), "本");
  assert.match(await visitor.text("#corners-paper"), /^\d{4}$/);
  assert.match((await visitor.texts(".candidates"))[3], /本/);
  assert.match((await visitor.texts(".confidence"))[1], /^\d+% sure$/);
  assert.equal(await visitor.count(".method svg"), 6);
  await visitor.reload();
  assert.equal(await visitor.text("#kanji-tuned"), "本");
});

visit("characters", "a picture goes to the scanners alone", async (visitor) => {
  await visitor.drop("body", "kanji.pbm", picture(BOOK));
  assert.equal(await visitor.text("#kanji-tuned"), "本");
  assert.equal(await visitor.text("#characters-tuned"), "–");
  assert.equal(await visitor.count(".method svg"), 4);
});
