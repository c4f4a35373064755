/** @import { Scan } from "./scan.js" */
import { set, svg, through } from "../common/dom.js";

const FIELD_UM = 50_000;
const MARGIN_UM = 3_000;

/**
 * Draws the paper with the window that the raster covers.
 * @param {Element} surface
 * @param {Scan} scan
 * @param {number} spotCells
 * @returns {(clock: number) => void} moves the spot
 */
export function drawField(surface, scan, spotCells) {
  const { left, top, width, height, skew } = scan.window;
  const corners = [
    [left, top],
    [left + width, top],
    [left + width, top + height],
    [left, top + height],
  ].map(([x, y]) => [x + skew * (y - FIELD_UM / 2), y]);
  const across = corners.map(([x]) => x);
  const side = Math.max(height, Math.max(...across) - Math.min(...across)) + MARGIN_UM;
  const middle = [(corners[0][0] + corners[2][0]) / 2, top + height / 2];
  const radius = (spotCells * height) / scan.rows.length / 2;
  const raster = svg("path", { class: "raster" });
  const spot = svg(
    "g",
    {},
    svg("circle", { class: "glow", r: radius + side / 35 }),
    svg("circle", { class: "spot", r: radius }),
  );
  const href = `data:image/png;base64,${scan.field}`;
  set(surface, { viewBox: [...middle.map((at) => at - side / 2), side, side].join(" ") });
  surface.replaceChildren(
    svg("image", { class: "on-white", href, width: FIELD_UM, height: FIELD_UM }),
    svg("path", { class: "window", d: `${through(corners)}z` }),
    raster,
    spot,
  );

  const { spot_x_um: xs, spot_y_um: ys, blank } = scan.signals;
  const cells = scan.rows.length;
  return (clock) => {
    let lines = "";
    for (let start = 0; start <= clock && !blank[start]; start += scan.clocksPerColumn) {
      const end = Math.min(clock, start + cells - 1);
      lines += `M${xs[start]} ${ys[start]}L${xs[end]} ${ys[end]}`;
    }
    set(raster, { d: lines });
    set(spot, {
      class: blank[clock] ? "blanked" : "",
      transform: `translate(${xs[clock]} ${ys[clock]})`,
    });
  };
}
