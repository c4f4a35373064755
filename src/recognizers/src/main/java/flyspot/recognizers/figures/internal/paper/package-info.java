/**
 * The stages of the paper's section 4.2. Start with {@code PaperMethod}, its Figure 2: {@code
 * Segmenter} makes line elements, with {@code Bend} as its test for arcs, {@code ElementQueue} cuts
 * sets of them, {@code Tracer} and {@code Linker} make a {@code Chain} of a set, and {@code
 * ChainMatcher} finds its figure.
 */
package flyspot.recognizers.figures.internal.paper;
