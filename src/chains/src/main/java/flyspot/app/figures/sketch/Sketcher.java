package flyspot.app.figures.sketch;

import flyspot.app.figures.internal.sketching.Outline;
import flyspot.app.figures.internal.sketching.ShakyHand;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * Makes synthetic drawings of figures, in millimetres on the tablet. The seed chooses the size, the
 * rotation, the start, and the number, order and directions of the strokes.
 */
public final class Sketcher {
  private static final double LEAST_SIZE_MM = 20;
  private static final double MOST_SIZE_MM = 90;
  private static final int MOST_CUTS = 4;

  // People mostly lift the pen at a corner.
  private static final double CORNER_CUT_SHARE = 0.7;

  private final Random random;

  /** The same seed and the same calls give the same drawings. */
  public Sketcher(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** The shape with its exact geometry. */
  public Ink exact(Shape shape) {
    return ink(strokes(place(shape)));
  }

  /** The shape as a hand might draw it: askew and shaky, with gaps, overshoot and hooks. */
  public Ink byHand(Shape shape) {
    Outline outline = place(shape);
    ShakyHand hand = new ShakyHand(random, outline.sizeMm());
    return ink(strokes(outline).stream().map(hand::draw).toList());
  }

  /**
   * The exact shape and a straight connector that ends on it. The connector is drawn before or
   * after the figure, as a stroke of its own or without lifting the pen.
   */
  public Ink withConnector(Shape shape) {
    Outline outline = place(shape);
    Outline.Joint joint = outline.joint(random);
    double lengthMm = outline.sizeMm() * between(0.4, 1);
    List<Point> connector = new ArrayList<>(List.of(joint.pointAt(lengthMm), joint.pointAt(0)));
    List<List<Point>> pieces = pieces(outline, joint.index());
    if (random.nextBoolean()) {
      List<Point> first = pieces.remove(0);
      connector.addAll(first.subList(1, first.size()));
    }
    List<List<Point>> strokes = shuffled(pieces);
    strokes.add(0, connector);
    if (random.nextBoolean()) {
      Collections.reverse(strokes);
      strokes.forEach(Collections::reverse);
    }
    return ink(strokes);
  }

  private Outline place(Shape shape) {
    return Outline.of(shape, between(LEAST_SIZE_MM, MOST_SIZE_MM), between(0, 2 * Math.PI));
  }

  private List<List<Point>> strokes(Outline outline) {
    return shuffled(pieces(outline, outline.closed() ? cut(outline.paths().get(0)) : 0));
  }

  // The first piece begins at the start.
  private List<List<Point>> pieces(Outline outline, int start) {
    List<List<Point>> pieces = new ArrayList<>();
    for (List<Point> whole : outline.paths()) {
      List<Point> path = new ArrayList<>(whole.subList(start, whole.size()));
      path.addAll(whole.subList(1, start + 1));
      SortedSet<Integer> cuts = new TreeSet<>(List.of(0, path.size() - 1));
      for (int left = random.nextInt(MOST_CUTS / outline.paths().size() + 1); left > 0; left--) {
        cuts.add(cut(path));
      }
      int from = 0;
      for (int to : cuts.tailSet(1)) {
        pieces.add(new ArrayList<>(path.subList(from, to + 1)));
        from = to;
      }
    }
    return pieces;
  }

  private int cut(List<Point> path) {
    List<Integer> corners = Outline.corners(path);
    return !corners.isEmpty() && random.nextDouble() < CORNER_CUT_SHARE
        ? corners.get(random.nextInt(corners.size()))
        : random.nextInt(path.size() - 1);
  }

  private List<List<Point>> shuffled(List<List<Point>> pieces) {
    Collections.shuffle(pieces, random);
    for (List<Point> piece : pieces) {
      if (random.nextBoolean()) {
        Collections.reverse(piece);
      }
    }
    return pieces;
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  private static Ink ink(List<List<Point>> paths) {
    List<Stroke> strokes = new ArrayList<>();
    for (List<Point> path : paths) {
      Stroke.Builder stroke = new Stroke.Builder();
      path.forEach(point -> stroke.add(onTablet(point.x()), onTablet(point.y())));
      strokes.add(stroke.build());
    }
    return new Ink(strokes, 1);
  }

  // About the middle of the standard tablet, and to 0.01 mm, which keeps files short.
  private static double onTablet(double mm) {
    return Math.rint(100 * (mm + 150)) / 100;
  }
}
