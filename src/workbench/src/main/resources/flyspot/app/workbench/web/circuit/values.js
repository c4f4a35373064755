// A value is the letters 0, 1, x and E from the highest bit, or one of the signs below.

const MOST_DECIMAL_BITS = 16;
const MOST_BITS_SPELT = 8;

/** @type {Record<string, string>} */
const WORDS = {
  x: "floating",
  E: "an error",
  "~": "oscillating",
  "!": "nothing, since widths clash",
  "?": "not simulated",
};

/**
 * A value as the command line shows it: a number, or a letter if that stands for all bits.
 * @param {string} bits
 */
export function shown(bits) {
  if (/^[01]+$/.test(bits)) {
    const number = BigInt(`0b${bits}`);
    return bits.length <= MOST_DECIMAL_BITS ? String(number) : `0x${number.toString(16)}`;
  }
  return new Set(bits).size > 1 ? `0b${bits}` : bits.slice(0, 1);
}

/**
 * The same where room is short.
 * @param {string} bits
 */
export function brief(bits) {
  const text = shown(bits);
  const isLong = text.startsWith("0b") && bits.length > MOST_BITS_SPELT;
  return isLong ? `some ${bits.includes("E") ? "E" : "x"}` : text;
}

/**
 * Writes a value into the text that is there, which spares the browser the styling of a new one.
 * @param {Element} label
 * @param {string} bits
 */
export function write(label, bits) {
  const text = label.firstChild ?? label.appendChild(new Text());
  text.nodeValue = brief(bits);
}

/** @param {string} bits */
export const inWords = (bits) => WORDS[shown(bits)] ?? shown(bits);

/**
 * Which colour of the legend a wire has.
 * @param {string} bits
 */
export function levelOf(bits) {
  if (bits.length === 1) {
    return bits;
  }
  return bits.includes("E") ? "E" : /^x+$/.test(bits) ? "x" : "bus";
}

/**
 * The bits of a typed number, such as 12, 0xc, 0b1100 or -4; null if it is none or does not fit.
 * @param {string} text
 * @param {number} width
 */
export function bitsOf(text, width) {
  if (!/^(-?\d+|0x[\da-f]+|0b[01]+)$/i.test(text.trim())) {
    return null;
  }
  const number = BigInt(text);
  const fitted = number < 0 ? BigInt.asIntN(width, number) : BigInt.asUintN(width, number);
  return fitted === number ? BigInt.asUintN(width, number).toString(2).padStart(width, "0") : null;
}
