import assert from "node:assert/strict";
import { BOOK, picture } from "./sketches.js";
import { visit } from "./suite.js";

visit("characters", "a written kanji is read three ways by both methods", async (visitor) => {
  await visitor.press("Clear");
  await visitor.draw(BOOK, "pen");
  assert.equal(await visitor.text("#kanji-tuned"), "本");
  assert.equal(await visitor.text("#characters-paper"), "本");
  assert.equal(await visitor.text("#characters-tuned"), "本");
  assert.match(await visitor.text("#corners-paper"), /^\d{4}$/);
  assert.match((await visitor.texts(".candidates"))[3], /本/);
  assert.match((await visitor.texts(".confidence"))[1], /^\d+% sure$/);
  assert.equal(await visitor.count(".method svg"), 6);
  await visitor.reload();
  assert.equal(await visitor.text("#kanji-tuned"), "本");

  await visitor.press("あ");
  assert.equal(await visitor.text("#characters-tuned"), "あ");
});

visit("characters", "a picture goes to the scanners alone", async (visitor) => {
  await visitor.drop("body", "kanji.pbm", picture(BOOK));
  assert.equal(await visitor.text("#kanji-tuned"), "本");
  assert.equal(await visitor.text("#characters-tuned"), "–");
  assert.equal(await visitor.count(".method svg"), 4);
});
