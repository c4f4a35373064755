/**
 * The verifier's workings. A file is read in {@code circ}, and run by a {@link Simulator}: {@code
 * builtin} or {@code logisim}. For a verdict, {@code pins} finds its signals, {@code bench} drives
 * them, {@code spec} says what should come out, and {@code proof} decides, with {@code modelcheck}
 * for formulas. What there is to say travels as a {@code finding}, and other modules ask through
 * {@code inspect}.
 */
package flyspot.verifier.internal;
