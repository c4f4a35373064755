// Synthetic Logisim files for the circuit page.

/**
 * @param {Record<string, string[]>} circuits the parts and wires of each; the first is the main one
 */
export function file(circuits) {
  const libraries = ["Wiring", "Gates", "Arithmetic", "Memory"].map(
    (name) => `<lib desc="#${name}" name="${name}"/>`,
  );
  const sheets = Object.entries(circuits).map(
    ([name, items]) => `<circuit name="${escaped(name)}">\n${items.join("\n")}\n</circuit>`,
  );
  return `<project source="2.7.1" version="1.0">\n${[...libraries, ...sheets].join("\n")}\n</project>`;
}

/**
 * @param {string} library empty for a subcircuit
 * @param {string} kind
 * @param {string} at
 * @param {Record<string, string | number | boolean>} [attributes]
 */
export function part(library, kind, at, attributes = {}) {
  const settings = Object.entries(attributes).map(
    ([name, value]) => `<a name="${name}" val="${escaped(String(value))}"/>`,
  );
  return `<comp ${library && `lib="${library}"`} loc="(${at})" name="${escaped(kind)}">${settings.join("")}</comp>`;
}

/**
 * @param {string} from
 * @param {string} to
 */
export const wire = (from, to) => `<wire from="(${from})" to="(${to})"/>`;

/**
 * @param {string} label
 * @param {string} at
 */
export const input = (label, at, width = 1) => part("Wiring", "Pin", at, { label, width });

/**
 * @param {string} label
 * @param {string} at
 */
export const output = (label, at, width = 1) =>
  part("Wiring", "Pin", at, { label, width, output: true, facing: "west", labelloc: "east" });

/**
 * Rows of NOT gates on one input, so that every wire changes with it. It has 2,002 parts.
 */
export function inverters() {
  const items = [input("x", "40,40"), input("clk", "40,0")];
  for (let y = 40; y <= 50 * 40; y += 40) {
    items.push(wire(`40,${y}`, `40,${y + 40}`), output(`y${y / 40}`, `2400,${y}`));
    for (let x = 40; x < 2380; x += 60) {
      items.push(wire(`${x},${y}`, `${x + 30},${y}`), part("Gates", "NOT Gate", `${x + 60},${y}`));
    }
    items.push(wire(`2380,${y}`, `2400,${y}`));
  }
  return file({ main: items });
}

/**
 * A table that flips x at each clock, and which the inverters fail in the last.
 * @param {number} clocks
 */
export function flips(clocks) {
  const rows = Array.from({ length: clocks }, (_, i) => {
    const isLast = i === clocks - 1;
    return `${i % 2} s${i} s${isLast ? i : i + 1} ${isLast ? i % 2 : 1 - (i % 2)}`;
  });
  return [".ilb x", ".ob y1", ...rows].join("\n");
}

/** @param {string} text */
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
