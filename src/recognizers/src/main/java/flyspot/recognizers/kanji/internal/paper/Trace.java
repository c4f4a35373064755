package flyspot.recognizers.kanji.internal.paper;

import flyspot.recognizers.skeleton.Point;
import java.util.BitSet;
import java.util.List;

/**
 * A line traced between two feature points of a pattern.
 *
 * @param passed the feature points on it, its ends among them
 * @param passedThrough those of them that are well away from both ends
 * @param covered the cells of the skeleton that lie along it
 */
record Trace(
    int from,
    int to,
    List<Point> path,
    double direction,
    double length,
    double bow,
    BitSet passed,
    BitSet passedThrough,
    BitSet covered) {}
