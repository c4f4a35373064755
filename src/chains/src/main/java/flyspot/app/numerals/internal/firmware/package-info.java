/** {@code NumeralTables} packs a numeral dictionary for the board's ROM. */
package flyspot.app.numerals.internal.firmware;
