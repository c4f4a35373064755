/**
 * A thinned pattern as a graph, the first step of the kanji and corners recognizers. Start at
 * {@link flyspot.recognizers.skeleton.Skeleton#of}. The internal packages hold what those two
 * recognizers share.
 */
package flyspot.recognizers.skeleton;
