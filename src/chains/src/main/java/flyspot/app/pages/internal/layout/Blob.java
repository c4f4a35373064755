package flyspot.app.pages.internal.layout;

import flyspot.scanner.Paper;
import flyspot.scanner.internal.ink.InkPieces;
import flyspot.scanner.internal.ink.Marks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Some of the ink pixels of a page: a connected piece, several pieces, or a part of one. */
public final class Blob {
  private static final int MOST_PROBES = 300;

  private final Paper page;
  // Each is y times the page's width, plus x.
  private final int[] pixels;
  private final Paper.Box box;

  /** Tells pixels apart by their place. */
  @FunctionalInterface
  interface Region {
    boolean holds(int x, int y);
  }

  private Blob(Paper page, int[] pixels) {
    this.page = page;
    this.pixels = pixels;
    int left = page.width();
    int top = page.height();
    int right = 0;
    int bottom = 0;
    for (int i = 0; i < pixels.length; i++) {
      left = Math.min(left, x(i));
      top = Math.min(top, y(i));
      right = Math.max(right, x(i) + 1);
      bottom = Math.max(bottom, y(i) + 1);
    }
    box = new Paper.Box(left, top, right - left, bottom - top);
  }

  /** The connected pieces of a page. */
  public static List<Blob> piecesOf(Paper page) {
    Marks marks = Marks.of(page);
    return IntStream.range(0, marks.count())
        .mapToObj(piece -> new Blob(page, marks.pixels(piece).toArray()))
        .toList();
  }

  static Blob union(List<Blob> blobs) {
    return blobs.size() == 1
        ? blobs.get(0)
        : new Blob(
            blobs.get(0).page,
            blobs.stream().flatMapToInt(blob -> Arrays.stream(blob.pixels)).toArray());
  }

  /**
   * The measure that a share of the ink stays under. A blob counts by the root of its area, so that
   * neither many specks nor one large blot decide.
   */
  static int typical(List<Blob> blobs, ToIntFunction<Blob> measure, double share) {
    List<Blob> sorted = blobs.stream().sorted(Comparator.comparingInt(measure)).toList();
    double rest = share * sorted.stream().mapToDouble(blob -> Math.sqrt(blob.area())).sum();
    int index = 0;
    for (; index < sorted.size() - 1; index++) {
      rest -= Math.sqrt(sorted.get(index).area());
      if (rest < 0) {
        break;
      }
    }
    return measure.applyAsInt(sorted.get(index));
  }

  public Paper.Box box() {
    return box;
  }

  /** This ink alone with its soft edge, and a margin. */
  public Paper paper() {
    int margin = 2;
    int height = height() + 2 * margin;
    float[] density = new float[(width() + 2 * margin) * height];
    for (int i = 0; i < pixels.length; i++) {
      int x = x(i);
      int y = y(i);
      for (int near = 0; near < 9; near++) {
        int nearX = x + near / 3 - 1;
        int nearY = y + near % 3 - 1;
        float value = page.density(nearX, nearY);
        if (value < InkPieces.FAINTEST_INK || (nearX == x && nearY == y)) {
          density[(nearX - box.left() + margin) * height + nearY - box.top() + margin] = value;
        }
      }
    }
    return Paper.of(width() + 2 * margin, height, (x, y) -> density[x * height + y]);
  }

  int width() {
    return box.width();
  }

  int height() {
    return box.height();
  }

  int extent() {
    return box.extent();
  }

  int area() {
    return pixels.length;
  }

  double centreX() {
    return box.left() + box.width() / 2.0;
  }

  double centreY() {
    return box.top() + box.height() / 2.0;
  }

  /** How far the ink moves to the right for each pixel upward. */
  double lean() {
    double meanX = IntStream.range(0, area()).map(this::x).average().orElseThrow();
    double meanY = IntStream.range(0, area()).map(this::y).average().orElseThrow();
    double both =
        IntStream.range(0, area()).mapToDouble(i -> (x(i) - meanX) * (meanY - y(i))).sum();
    return both
        / (1 + IntStream.range(0, area()).mapToDouble(i -> (y(i) - meanY) * (y(i) - meanY)).sum());
  }

  /** The columns that both boxes cover; negative for a gap. */
  int overlap(Blob other) {
    return Math.min(box.right(), other.box.right()) - Math.max(box.left(), other.box.left());
  }

  /** The distance between the boxes. */
  double gap(Blob other) {
    int down = Math.max(box.top(), other.box.top()) - Math.min(box.bottom(), other.box.bottom());
    int across = Math.max(0, -overlap(other));
    return down <= 0 ? across : Math.sqrt((double) across * across + (double) down * down);
  }

  /** About the distance between the nearest pixels. */
  double distance(Blob other) {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < area(); i += 1 + area() / MOST_PROBES) {
      int x = x(i);
      int y = y(i);
      for (int j = 0; j < other.area(); j += 1 + other.area() / MOST_PROBES) {
        int dx = x - other.x(j);
        int dy = y - other.y(j);
        least = Math.min(least, dx * dx + dy * dy);
      }
    }
    return Math.sqrt(least) - 1;
  }

  /** How far the box stays from the rim of the page. */
  int toRim() {
    return Math.min(
        Math.min(box.left(), page.width() - box.right()),
        Math.min(box.top(), page.height() - box.bottom()));
  }

  /** The pixels in a region, if there are any. */
  Optional<Blob> within(Region region) {
    int[] part =
        IntStream.range(0, area())
            .filter(i -> region.holds(x(i), y(i)))
            .map(i -> pixels[i])
            .toArray();
    return part.length == 0 ? Optional.empty() : Optional.of(new Blob(page, part));
  }

  private int x(int pixel) {
    return pixels[pixel] % page.width();
  }

  private int y(int pixel) {
    return pixels[pixel] / page.width();
  }
}
