import { flameLink } from "../board/program.js";
import { button, counted, html, part, svg } from "../common/dom.js";

/** @typedef {{id: number, label: string, lastStroke: number, latencyMs: number, late: boolean}} TimedFigure */

/**
 * @typedef {object} Timing what the board made of the drawing
 * @property {TimedFigure[]} figures
 * @property {number} budgetMs
 * @property {string[]} troubles
 * @property {Record<string, number>} stages the cycles of the stroke that was asked about
 */

/** @param {TimedFigure} figure */
export const latencyText = ({ latencyMs, late }) =>
  `${Math.round(latencyMs).toLocaleString("en")} ms ${late ? "✗ late" : "✓"}`;

/**
 * @param {Timing | null} timing null for an empty pad
 * @param {object} sketch the request that it answers
 * @param {number} chosen the stroke that is explained
 * @param {(stroke: number) => void} choose
 */
export function showTiming(timing, sketch, chosen, choose) {
  const { figures = [], budgetMs = 0, troubles = [], stages = {} } = timing ?? {};
  const late = figures.filter((figure) => figure.late).length;
  const verdict = late
    ? `✗ ${late} of ${figures.length} over the budget`
    : `✓ ${counted(figures.length, "figure")} in time`;
  part("budget").replaceChildren(
    figures.length
      ? html("b", { class: late ? "bad" : "good" }, verdict)
      : html("b", {}, "No figure yet"),
    ...troubles.map((trouble) => html("b", { class: "bad" }, `✗ ${trouble}`)),
    html(
      "span",
      { class: "hint" },
      "Each bar runs from the lift of the pen to the answer.",
      figures.length ? ` The upright line is ${budgetMs} ms.` : "",
    ),
  );
  const longest = Math.max(1.2 * budgetMs, ...figures.map((figure) => figure.latencyMs));
  const rows = figures.map((figure) => {
    const stroke = html("small", { class: "hint" }, `stroke ${figure.lastStroke}`);
    const row = button("", () => choose(figure.lastStroke));
    row.className = figure.late ? "bad" : "";
    row.ariaCurrent = figure.lastStroke === chosen ? "true" : null;
    row.append(
      html("span", {}, `${figure.label} `, stroke),
      latencyText(figure),
      bar(figure.latencyMs / longest, budgetMs / longest),
    );
    return row;
  });
  const list = part("latencies");
  const focused = [...list.children].findIndex((item) => item.matches(":focus-within"));
  list.replaceChildren(...rows.map((row, i) => html("li", {}, row, flameLink(sketch, figures[i]))));
  rows[focused]?.focus();
  showProfile(stages);
}

/** @param {Record<string, number>} stages */
function showProfile(stages) {
  const total = Object.values(stages).reduce((sum, cycles) => sum + cycles, 0);
  part("cycles").textContent = counted(total, "cycle");
  part("profile").replaceChildren(
    ...Object.entries(stages)
      .filter(([, cycles]) => cycles > 0)
      .sort((a, b) => b[1] - a[1])
      .map(([name, cycles]) =>
        html("li", {}, html("span", {}, name), cycles.toLocaleString("en"), bar(cycles / total)),
      ),
  );
}

/**
 * @param {number} share of the whole width
 * @param {number} [limit] where a line crosses it
 */
function bar(share, limit) {
  const x = `${100 * (limit ?? 0)}%`;
  return svg(
    "svg",
    { "aria-hidden": "true" },
    svg("rect", { class: "track", y: "20%", width: "100%", height: "60%", rx: 2 }),
    svg("rect", { class: "length", y: "20%", width: `${100 * share}%`, height: "60%", rx: 2 }),
    ...(limit ? [svg("line", { class: "limit", x1: x, x2: x, y2: "100%" })] : []),
  );
}
