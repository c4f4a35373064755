/** @import { Checked, Phrase, Place } from "./types.js" */
import { button, html, part, set } from "../common/dom.js";

const VERDICTS = {
  EQUIVALENT: {
    word: "Equivalent",
    sign: "✓",
    look: "good",
    advice: "No input, however long, makes an output wrong.",
  },
  DIFFERENT: { word: "Different", sign: "✗", look: "bad", advice: "" },
  UNDECIDED: {
    word: "Undecided",
    sign: "?",
    look: "",
    advice: "No difference was found within the workbench's limits. flyspot verify searches on.",
  },
  REFUSED: {
    word: "Cannot be checked",
    sign: "!",
    look: "",
    advice:
      "Mend the file and drop it here again, or change what it is checked against. " +
      "What follows --pin goes into Pins; libraries and --engine need flyspot verify.",
  },
};

/**
 * @param {string} name of the file
 * @param {Checked} checked
 * @param {(place: Place) => void} pointAt
 */
export function showVerdict(name, { circuit, proof, remarks, outputs }, pointAt) {
  const verdict = proof?.verdict ?? "REFUSED";
  const lines = remarks.map((phrases) => withPlaces(phrases, pointAt));
  part("verdict").dataset.verdict = verdict;
  part("verdict-sign").textContent = VERDICTS[verdict].sign;
  part("verdict-word").textContent = VERDICTS[verdict].word;
  part("verdict-advice").textContent = VERDICTS[verdict].advice;
  part("file-name").textContent = circuit ? `${name}, circuit “${circuit}”` : name;
  const ground = proof?.summary.replace(`${verdict.toLowerCase()}: `, "");
  part("summary").replaceChildren(...(ground ? [ground] : lines[0]));
  part("notes").replaceChildren(...(proof ? lines : []).map((line) => html("li", {}, ...line)));
  part("outputs").replaceChildren(
    ...outputs.map(({ name: bus, places }) => {
      const bits = places.length > 1 ? places.map((_, bit) => `${bus}[${bit}]`) : [bus];
      const own = bits.map((bit) => proof?.outputs[bit]);
      const worst = own.includes("DIFFERENT")
        ? "DIFFERENT"
        : own.includes("UNDECIDED")
          ? "UNDECIDED"
          : "EQUIVALENT";
      const { look, word, sign } = VERDICTS[worst];
      return html("span", { class: look, title: `${bus}: ${word}` }, `${bus} ${sign}`);
    }),
  );
}

/**
 * A message in which each place is a button.
 * @param {Phrase[]} phrases
 * @param {(place: Place) => void} pointAt
 */
export function withPlaces(phrases, pointAt) {
  return phrases.map(({ text, place }) =>
    place
      ? set(
          button(text, () => pointAt(place)),
          { class: "place", title: "Show it in the schematic" },
        )
      : text,
  );
}
