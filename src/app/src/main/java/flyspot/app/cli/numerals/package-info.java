/**
 * The commands for numerals, a class each. Start at {@code ReadNumerals}; {@code NumeralOptions}
 * sets up the chain.
 */
package flyspot.app.cli.numerals;
