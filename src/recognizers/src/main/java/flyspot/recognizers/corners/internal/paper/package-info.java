/**
 * The steps of the paper after thinning. Start at {@code CornerGraph}, which finds the nodes and
 * the nearest to each corner; {@code FeatureCodes} gives these their digits by Table 1.
 */
package flyspot.recognizers.corners.internal.paper;
