package flyspot.scanner.internal.ruling;

import flyspot.scanner.Paper;
import flyspot.scanner.internal.ink.Marks;
import flyspot.scanner.internal.pixels.Shades;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Tells ruled lines from strokes. A line alone proves nothing, since 一 and 十 are only lines: it
 * must run through the whole picture, or be far longer than the characters around it.
 */
public final class Ruling {
  private static final double THROUGH = 0.94;
  private static final double RIM = 0.04;
  private static final int SURE_COUNT = 5;
  // Both as shares of the darkest writing.
  private static final float PALE = 0.7f;
  private static final float VERY_PALE = 0.5f;
  // Bars of neighbouring digits line up too, but with gaps between them.
  private static final float BARE_SHARE_PER_HEIGHT = 0.012f;
  private static final double SUSPECT_IN_SIDES = 0.25;
  // In heights of the characters.
  private static final double SHORTEST_PALE_LINE = 2.5;
  private static final double SHORTEST_UPRIGHT_LINE = 3.5;
  private static final double SHORTEST_CELL_WALL = 1.25;
  private static final int LEAST_PAGE_HEIGHTS = 5;
  private static final int LOWEST_CHARACTER_PIXELS = 9;

  private final Shades marks;
  private final List<Line> lines;
  private final float darkest;

  /** The values are darkness, 0 for bare paper; up to the threshold they may be noise. */
  public Ruling(Shades marks, float threshold) {
    this.marks = marks;
    lines = LineTracker.lines(marks, threshold);
    darkest = darkest(marks);
  }

  /** The picture without lines that run from rim to rim. This is safe for a single character. */
  public Shades withoutThroughLines() {
    return erased(throughLines());
  }

  /**
   * The picture without those, and without the lines of a form and underlines.
   *
   * @param longestStroke in heights of the typical piece of writing; a longer level line goes
   * @param leastPieces of writing, without which that height is not trusted
   */
  public Shades withoutLongLines(double longestStroke, int leastPieces) {
    Set<Line> ruled = new LinkedHashSet<>(throughLines());
    Set<Line> suspects = new LinkedHashSet<>(ruled);
    suspects.addAll(where(line -> line.length() >= SUSPECT_IN_SIDES * marks.longerSide()));
    List<Line> longest = List.copyOf(suspects);
    suspects.addAll(where(line -> spans(line, longest)));
    int height = lines.isEmpty() ? 0 : writingHeight(erased(List.copyOf(suspects)), leastPieces);
    if (height > 0 && !isOneCharacter(height)) {
      ruled.addAll(
          where(line -> isPale(line, PALE) && line.length() >= SHORTEST_PALE_LINE * height));
      ruled.addAll(
          where(
              line ->
                  line.bareShare
                          <= BARE_SHARE_PER_HEIGHT * Math.min(line.length() / (double) height, 10)
                      && line.length()
                          >= height
                              * Math.max(
                                  longestStroke, line.isUpright ? SHORTEST_UPRIGHT_LINE : 0)));
      List<Line> frame = List.copyOf(ruled);
      ruled.addAll(
          where(line -> line.length() >= SHORTEST_CELL_WALL * height && spans(line, frame)));
    }
    return erased(List.copyOf(ruled));
  }

  private List<Line> throughLines() {
    List<Line> through = where(line -> line.length() >= THROUGH * side(line.isUpright));
    List<Line> inner = through.stream().filter(this::isOffTheRim).toList();
    long upright = inner.stream().filter(line -> line.isUpright).count();
    boolean isRuled =
        Math.max(upright, inner.size() - upright) >= SURE_COUNT
            || inner.stream().filter(line -> isPale(line, PALE)).count() >= 2
            || inner.stream().anyMatch(line -> isPale(line, VERY_PALE))
            || (inner.size() >= 2 && keepsOffTheRim(Eraser.without(marks, through)));
    if (!isRuled) {
      return List.of();
    }
    // On a tilted sheet, the lines in the corners are short.
    float shade = typicalDarkness(through);
    return where(
        line ->
            through.contains(line)
                || (isPale(line, PALE) && line.darkness < 1.3f * shade)
                || (endsOnTheRim(line, line.start) && endsOnTheRim(line, line.end() - 1)));
  }

  // Of pale ruling, the scraps that were not followed go too.
  private Shades erased(List<Line> ruled) {
    Shades left = Eraser.without(marks, ruled);
    if (ruled.size() >= 2 && typicalDarkness(ruled) < VERY_PALE * darkest) {
      float shade = typicalDarkness(ruled);
      float[] values = left.values();
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] < 0.9f * shade ? 0 : values[i];
      }
      Marks pieces = new Marks(left, 0);
      pieces.erase(piece -> pieces.peak(piece) < 1.5f * shade);
    }
    return left;
  }

  private static boolean spans(Line wall, List<Line> frame) {
    return frame.stream().anyMatch(line -> wall.meets(wall.start, line))
        && frame.stream().anyMatch(line -> wall.meets(wall.end(), line));
  }

  // The height that half of the ink reaches; 0 if too few characters are of about that height.
  private static int writingHeight(Shades left, int leastPieces) {
    Marks pieces = new Marks(left, 0.35f * darkest(left));
    List<Integer> byHeight =
        IntStream.range(0, pieces.count())
            .filter(piece -> pieces.box(piece).height() >= LOWEST_CHARACTER_PIXELS)
            .boxed()
            .sorted(Comparator.comparingInt(piece -> pieces.box(piece).height()))
            .toList();
    // By the root of the area, or one large blot would outweigh many characters.
    double rest = byHeight.stream().mapToDouble(piece -> Math.sqrt(pieces.area(piece))).sum() * 0.6;
    for (int piece : byHeight) {
      rest -= Math.sqrt(pieces.area(piece));
      if (rest <= 0) {
        int height = pieces.box(piece).height();
        long alike =
            byHeight.stream()
                .filter(
                    other ->
                        pieces.box(other).height() >= 0.6 * height
                            && isCurved(pieces.box(other), pieces.pixels(other), left.width()))
                .count();
        return alike >= leastPieces ? height : 0;
      }
    }
    return 0;
  }

  // Rubbing out a character's own strokes leaves bits of line; a real character winds.
  private static boolean isCurved(Paper.Box box, IntStream pixels, int width) {
    BitSet ink = new BitSet();
    pixels.forEach(
        at -> ink.set((at / width - box.top()) * (box.width() + 1) + at % width - box.left()));
    int runs = 0;
    for (int at = ink.nextSetBit(0); at >= 0; at = ink.nextSetBit(ink.nextClearBit(at))) {
      runs++;
    }
    return runs >= 1.15 * box.height();
  }

  // All the ink makes a squarish patch of few such heights.
  private boolean isOneCharacter(int height) {
    Marks pieces = new Marks(marks, VERY_PALE * darkest);
    return IntStream.range(0, pieces.count())
        .mapToObj(pieces::box)
        .filter(box -> box.extent() >= height)
        .reduce(Paper.Box::union)
        .filter(
            all -> all.width() < 1.6 * all.height() && all.extent() < LEAST_PAGE_HEIGHTS * height)
        .isPresent();
  }

  // A character that was cut out tightly has strokes from rim to rim too, but then no margin.
  private boolean keepsOffTheRim(Shades left) {
    Marks pieces = new Marks(left, 0.5f * darkest);
    int rim = (int) (RIM * Math.min(left.width(), left.height()));
    Paper.Box inside = new Paper.Box(rim, rim, left.width() - 2 * rim, left.height() - 2 * rim);
    return IntStream.range(0, pieces.count())
        .mapToObj(pieces::box)
        .filter(box -> box.extent() > 3 * rim)
        .reduce(Paper.Box::union)
        .filter(all -> inside.union(all).equals(inside))
        .isPresent();
  }

  private boolean isOffTheRim(Line line) {
    double place = line.centre(line.start + line.length() / 2) / side(!line.isUpright);
    return place > 2 * RIM && place < 1 - 2 * RIM;
  }

  private boolean endsOnTheRim(Line line, int along) {
    float across = line.centre(along);
    float toRim =
        Math.min(
            Math.min(along, side(line.isUpright) - along),
            Math.min(across, side(!line.isUpright) - across));
    return toRim <= 4 + 2 * line.thickness;
  }

  private boolean isPale(Line line, float share) {
    return line.darkness < share * darkest;
  }

  private int side(boolean isUpright) {
    return isUpright ? marks.height() : marks.width();
  }

  private List<Line> where(Predicate<Line> test) {
    return lines.stream().filter(test).toList();
  }

  private static float typicalDarkness(List<Line> some) {
    return (float)
        some.stream().mapToDouble(line -> line.darkness).sorted().toArray()[some.size() / 2];
  }

  // A mean in which the darkest pixels weigh most, however few they are.
  private static float darkest(Shades marks) {
    double weights = 1e-12;
    double sum = 0;
    for (float value : marks.values()) {
      if (value > 0) {
        double weight = (double) value * value * value * value * value;
        weights += weight;
        sum += weight * value;
      }
    }
    return (float) (sum / weights);
  }
}
