/** @import { Attachment } from "../common/files.js" */
import { button, counted, html, part } from "../common/dom.js";
import { download } from "../common/files.js";

/** @typedef {{name: string, score: number, points: number, remark: string}} Item */

/**
 * @typedef {object} Result what `lab check` says of some files
 * @property {string[]} files
 * @property {boolean} passed
 * @property {number} score
 * @property {number} maxScore
 * @property {string[]} doubts
 * @property {Item[]} items
 * @property {string} feedback
 * @property {Attachment[]} attachments
 */

const MOST_NAMED = 6;

/** @param {number} points */
const decimal = (points) => String(Math.round(100 * points) / 100);

/** @param {string} path */
const depth = (path) => path.split("/").length;

/** @param {Result | undefined} result */
export function showResult(result) {
  part("result").hidden = !result;
  if (!result) {
    return;
  }
  const { files, doubts, feedback, attachments } = result;
  const [status, sign] = doubts.length
    ? ["needs-review", "?"]
    : result.passed
      ? ["passed", "✓"]
      : ["failed", "✗"];
  part("result").dataset.status = status;
  part("sign").textContent = sign;
  part("score").textContent =
    `${result.score} of ${result.maxScore} points${doubts.length ? " so far" : ""}`;
  const more = files.length - MOST_NAMED;
  // Of many files, those at the top say more than a build's leavings.
  const named = more > 0 ? [...files].sort((a, b) => depth(a) - depth(b)) : files;
  part("checked").textContent =
    named.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${counted(more, "other file")}` : "");
  part("review").hidden = doubts.length === 0;
  part("doubts").replaceChildren(...doubts.map((doubt) => html("li", {}, doubt)));
  part("items").replaceChildren(...result.items.map(row));
  part("feedback").hidden = feedback.trim() === "";
  part("feedback").textContent = feedback.trimEnd();
  part("pictures").replaceChildren(
    ...attachments.filter(({ name }) => name.endsWith(".svg")).map(figure),
  );
  part("saves").replaceChildren(
    ...attachments.map((file) => button(`Save ${file.name}`, () => download(file))),
  );
}

/** @param {Item} item */
function row({ name, score, points, remark }) {
  const isFull = score >= points;
  return html(
    "tr",
    {},
    html("th", { scope: "row" }, name),
    html(
      "td",
      { class: isFull ? "good" : "bad" },
      `${decimal(score)}/${decimal(points)} ${isFull ? "✓" : "✗"}`,
    ),
    html("td", {}, remark),
  );
}

/**
 * As an image, in which nothing of a student's drawing could run.
 * @param {Attachment} file
 */
function figure({ name, base64 }) {
  const src = `data:image/svg+xml;base64,${base64}`;
  const picture = html("img", { class: "on-white", src, alt: name });
  const zoom = button("Full size", () => {
    zoom.ariaPressed = String(picture.classList.toggle("full-size"));
  });
  zoom.ariaPressed = "false";
  zoom.hidden = true;
  new ResizeObserver(() => {
    zoom.hidden = picture.width >= picture.naturalWidth && zoom.ariaPressed === "false";
  }).observe(picture);
  return html(
    "figure",
    {},
    html("figcaption", { class: "row spread" }, html("b", {}, name), zoom),
    html("div", { class: "scroll" }, picture),
  );
}
