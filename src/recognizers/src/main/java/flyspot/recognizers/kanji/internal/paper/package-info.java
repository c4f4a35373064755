/**
 * The stages of the paper. {@code FeatureExtraction} is section 3. For section 4 start at {@code
 * LineStructureMatcher}, which is Fig. 3: it takes a {@code FormMatch} for each standard form
 * through points, strokes ({@code Ridge}) and structure ({@code StructureSearch}).
 */
package flyspot.recognizers.kanji.internal.paper;
