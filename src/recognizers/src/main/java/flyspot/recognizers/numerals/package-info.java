/**
 * Numerals by their extremal points, after Kato. Start at {@link
 * flyspot.recognizers.numerals.NumeralRecognizer}. The paper's method is one class, {@link
 * flyspot.recognizers.numerals.ClassificationTree}; our second stage is in {@code internal.tuned}.
 */
package flyspot.recognizers.numerals;
