/**
 * The stages of the paper's section 4.2. Start with {@code PaperMethod}, its Figure 2: {@code
 * Segmenter} makes line elements, {@code ElementQueue} cuts sets of them, {@code Tracer} makes a
 * {@code Chain} of a set, and {@code ChainMatcher} finds its figure.
 */
package flyspot.recognizers.figures.internal.paper;
