/**
 * Method {@code tuned}, the second stage that section 4 proposes. Start at {@code EventMaps}, which
 * measures the detector's events; {@code Network} turns the measurements into scores.
 */
package flyspot.recognizers.numerals.internal.tuned;
