/**
 * How the paper reads a character. Start with {@code PaperMatcher}. It has {@code StrokeDictionary}
 * identify each stroke (section 4): {@code StrokeShape} makes {@code Segments}, a {@code
 * CompressedForm} and a {@code StrokePattern} of it. Section 5 is in {@code training}.
 */
package flyspot.recognizers.characters.internal.paper;
