/**
 * Method {@code tuned}: {@code ShortList} ranks kanji in two steps, in place of looking up one
 * code.
 */
package flyspot.recognizers.corners.internal.tuned;
