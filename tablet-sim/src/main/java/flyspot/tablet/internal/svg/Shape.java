package flyspot.tablet.internal.svg;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An element that draws something, in the picture's coordinates.
 *
 * @param line where it stands in the file
 */
record Shape(String tag, int line, Paint paint, List<Stroke> subpaths) {
  private static final int MOST_POINTS_OF_A_BOX = 6;

  Box bounds() {
    return Ink.of(subpaths).bounds();
  }

  /** Whether it is a rectangle, by its tag or as a path along its own bounds. */
  boolean isBox() {
    Stroke path = subpaths.get(0);
    return tag.equals("rect")
        || (subpaths.size() == 1
            && path.size() >= 4
            && path.size() <= MOST_POINTS_OF_A_BOX
            && IntStream.range(1, path.size())
                .allMatch(i -> path.x(i) == path.x(i - 1) || path.y(i) == path.y(i - 1)));
  }

  /** Whether it could be the outline of a brush stroke. A few unpainted corners are a polygon. */
  boolean mayBeOutline() {
    return paint.isSolid()
        && !tag.equals("rect")
        && (paint.statesFill() || subpaths.get(0).size() > MOST_POINTS_OF_A_BOX);
  }
}
