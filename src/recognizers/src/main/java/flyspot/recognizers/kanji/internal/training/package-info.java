/**
 * From pen strokes to a standard form (section 2): first {@code FormBuilder}, then {@code
 * PointWeights}.
 */
package flyspot.recognizers.kanji.internal.training;
