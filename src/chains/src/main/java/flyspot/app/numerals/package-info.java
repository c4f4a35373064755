/**
 * Numerals from paper, through scanner and detector. Start at {@link
 * flyspot.app.numerals.NumeralReader}. {@link flyspot.app.numerals.BoardNumeralReader} does the
 * same on the 68000. Both take a drawn {@link flyspot.app.numerals.FrontEnd}, and {@link
 * flyspot.app.numerals.NumeralTraining} makes a dictionary.
 */
package flyspot.app.numerals;
