/**
 * As SVG and for a terminal. Start at {@code NumeralPicture}, which puts a reading together from a
 * {@code PointsView} of each scan and a {@code TreeView}.
 */
package flyspot.recognizers.numerals.internal.pictures;
