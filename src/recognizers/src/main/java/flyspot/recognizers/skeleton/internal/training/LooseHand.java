package flyspot.recognizers.skeleton.internal.training;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Box;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A synthetic writer in a hurry, for lines in a box of 64. Beyond what a {@link Distortion} does,
 * each stroke gets its own length, angle and place, corners are rounded, the pen flicks, drags and
 * skips, and the picture may be coarse.
 */
public final class LooseHand {
  private static final int BOX = 64;

  // A kanji with more line than this leaves its strokes less room to stray.
  private static final double ROOMY_CELLS = 170;

  // A hand makes short strokes shorter still: lengths are raised to a power of up to 1 plus this.
  private static final double MOST_CONTRAST = 0.9;
  private static final double STRETCH = 0.16;
  private static final double TURN_RADIANS = 0.09;
  private static final double SHIFT_CELLS = 2;
  private static final double STRAIGHT_SHARE = 0.85;
  private static final double RISE = 0.07;
  private static final double ASPECT = 0.15;
  private static final double FLICK_CELLS = 5;
  private static final double FLICK_CHANCE = 0.12;
  private static final double HOOK_CHANCE = 0.3;
  private static final double LEAST_HASTE = 0.4;
  private static final double HASTE_RANGE = 1.2;
  private static final double DRAG_CHANCE = 0.04;
  private static final double SKIP_CHANCE = 0.04;
  private static final double MOST_ROUNDING_CELLS = 7;
  private static final double COARSE_CHANCE = 0.35;
  private static final int COARSEST_PIXELS = 22;

  private final Distortion distortion;
  private final Random random;
  private final double haste;

  /** The same seed gives the same hand on every machine. */
  public LooseHand(long seed) {
    distortion = new Distortion(seed);
    random = new Random((~seed * 0x9E3779B97F4A7C15L) >>> 16);
    haste = LEAST_HASTE + HASTE_RANGE * random.nextDouble();
  }

  /** The lines as this hand draws them. */
  public List<List<Point>> copy(List<List<Point>> lines) {
    double total = lines.stream().mapToDouble(Lines::length).sum();
    double longest = lines.stream().mapToDouble(Lines::length).max().orElse(0);
    double freedom = haste * Math.min(1, ROOMY_CELLS / total);
    double contrast = freedom * MOST_CONTRAST * random.nextDouble();
    List<List<Point>> copy = new ArrayList<>();
    for (List<Point> line : lines) {
      double shrink = StrictMath.pow(Math.max(0.3, Lines.length(line) / longest), contrast);
      List<Point> drawn = rounded(flicked(strayed(line, shrink, freedom)));
      if (!copy.isEmpty() && happens(DRAG_CHANCE)) {
        Point lifted = Lines.last(copy.get(copy.size() - 1));
        copy.add(List.of(lifted, lifted.toward(drawn.get(0), 0.3 + 0.7 * random.nextDouble())));
      }
      copy.add(happens(SKIP_CHANCE) ? skipped(drawn) : drawn);
    }
    double rise = RISE * haste * (1 + random.nextGaussian());
    double aspect = StrictMath.exp(ASPECT * random.nextGaussian());
    return Lines.mapped(
        Lines.mapped(copy, distortion), at -> new Point(aspect * at.x(), at.y() - rise * at.x()));
  }

  /** The lines in a frame, in this hand's pen and sharpness. */
  public Bitmap write(List<List<Point>> lines, int frameSize) {
    if (!happens(COARSE_CHANCE)) {
      return distortion.pen(frameSize).write(lines);
    }
    double total =
        Lines.mapped(lines, Box.around(lines).into(BOX, 0, 1)).stream()
            .mapToDouble(Lines::length)
            .sum();
    int pixels = (int) Math.min(frameSize, COARSEST_PIXELS + total / 30 + random.nextInt(12));
    Bitmap small = new Pen(pixels, 1.2 + 0.6 * random.nextDouble()).write(lines);
    double step = pixels / (double) frameSize;
    return Bitmap.of(
        frameSize,
        frameSize,
        (x, y) -> inkAt(small, (x + 0.5) * step - 0.5, (y + 0.5) * step - 0.5) > 0.4);
  }

  private List<Point> strayed(List<Point> line, double shrink, double freedom) {
    Point start = line.get(0);
    Point end = Lines.last(line);
    boolean straight = start.distanceTo(end) > STRAIGHT_SHARE * Lines.length(line);
    Point pivot = start.toward(end, 0.2 + 0.6 * random.nextDouble());
    double stretch = StrictMath.exp(STRETCH * freedom * random.nextGaussian() / (straight ? 1 : 2));
    double scale = straight ? shrink * stretch : stretch;
    double turn = TURN_RADIANS * haste * random.nextGaussian() / (straight ? 1 : 2);
    Point place = slipped(pivot, SHIFT_CELLS * freedom);
    List<Point> moved = new ArrayList<>();
    for (Point at : line) {
      double dx = scale * (at.x() - pivot.x());
      double dy = scale * (at.y() - pivot.y());
      Point turned = new Point(place.x() + dx - turn * dy, place.y() + dy + turn * dx);
      moved.add(slipped(turned, straight ? freedom / 2 : SHIFT_CELLS * freedom));
    }
    return moved;
  }

  // A final hook grows or is left out, and a plain end may get one.
  private List<Point> flicked(List<Point> line) {
    List<Point> flicked = new ArrayList<>(line);
    int last = line.size() - 1;
    if (last > 1
        && line.get(last).distanceTo(line.get(last - 1)) < 2.5 * FLICK_CELLS
        && Lines.turn(line.get(last - 2), line.get(last - 1), line.get(last)) > 60) {
      flicked.set(last, line.get(last - 1).toward(line.get(last), 1.8 * random.nextDouble()));
    } else if (goesDownThenRight(line) && happens(HOOK_CHANCE)) {
      double rise = 3 * FLICK_CELLS * random.nextDouble();
      flicked.add(slipped(new Point(line.get(last).x(), line.get(last).y() - rise), 1));
    } else if (happens(FLICK_CHANCE)) {
      flicked.add(slipped(line.get(last), FLICK_CELLS / 2));
    }
    if (happens(FLICK_CHANCE)) {
      flicked.add(0, slipped(line.get(0), FLICK_CELLS / 2));
    }
    return flicked;
  }

  private static boolean goesDownThenRight(List<Point> line) {
    return line.size() > 2
        && Lines.last(line).x() > line.get(line.size() - 2).x()
        && Point.angleBetween(line.get(0).directionTo(Lines.along(line, 15)), 90) < 25;
  }

  private List<Point> rounded(List<Point> line) {
    double cells = MOST_ROUNDING_CELLS * haste * random.nextDouble();
    List<Point> rounded = new ArrayList<>(List.of(line.get(0)));
    for (int i = 1; i + 1 < line.size(); i++) {
      Point corner = line.get(i);
      Point before = stepToward(corner, line.get(i - 1), cells);
      Point after = stepToward(corner, line.get(i + 1), cells);
      rounded.addAll(List.of(before, corner.toward(before.toward(after, 0.5), 0.5), after));
    }
    rounded.add(Lines.last(line));
    return rounded;
  }

  // The pen touches down late.
  private List<Point> skipped(List<Point> line) {
    List<Point> rest = new ArrayList<>(line);
    rest.set(0, line.get(0).toward(line.get(Math.min(1, line.size() - 1)), random.nextDouble()));
    return rest;
  }

  private static Point stepToward(Point from, Point to, double cells) {
    return from.toward(to, Math.min(0.4, cells / Math.max(1, from.distanceTo(to))));
  }

  private static double inkAt(Bitmap picture, double x, double y) {
    double ink = 0;
    for (int row = (int) Math.floor(y); row < y + 1; row++) {
      for (int column = (int) Math.floor(x); column < x + 1; column++) {
        if (picture.isInk(column, row)) {
          ink += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        }
      }
    }
    return ink;
  }

  private Point slipped(Point at, double cells) {
    return new Point(
        at.x() + cells * random.nextGaussian(), at.y() + cells * random.nextGaussian());
  }

  private boolean happens(double chance) {
    return random.nextDouble() < chance * haste;
  }
}
