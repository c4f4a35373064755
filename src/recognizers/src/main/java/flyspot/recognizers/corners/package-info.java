/**
 * Kanji by their four corners, after Shen, Tsumura, Saito and Yoshida. Start at {@link
 * flyspot.recognizers.corners.CornerCoding#of}, which is Fig. 1; {@link
 * flyspot.recognizers.corners.CornerClassifier} turns the code into a list of kanji. The published
 * steps are in {@code internal.paper}.
 */
package flyspot.recognizers.corners;
