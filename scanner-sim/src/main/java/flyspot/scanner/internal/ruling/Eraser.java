package flyspot.scanner.internal.ruling;

import flyspot.scanner.internal.ink.Marks;
import flyspot.scanner.internal.pixels.Shades;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Rubs lines out, and leaves the strokes that cross them, touch them or lie darker on them. */
final class Eraser {
  private static final float DARKER = 1.4f;
  // A track begins and ends a little inside its line.
  private static final int OVERSHOOT = 4;
  private static final int LOWEST_PALE_WRITING = 16;

  private final Shades marks;
  private final float[] values;
  // How dark the lines alone make each pixel at most. Where two cross, they add up.
  private final float[] printed;

  private Eraser(Shades marks) {
    this.marks = marks;
    values = marks.values().clone();
    printed = new float[values.length];
  }

  static Shades without(Shades marks, List<Line> lines) {
    if (lines.isEmpty()) {
      return marks;
    }
    Eraser eraser = new Eraser(marks);
    lines.forEach(line -> eraser.walk(line, along -> eraser.print(line, along)));
    lines.forEach(line -> eraser.walk(line, along -> eraser.erase(line, along)));
    Shades left = new Shades(marks.width(), eraser.values, marks.origin());
    eraser.sweepCrumbs(left, lines);
    return left;
  }

  private void walk(Line line, IntConsumer step) {
    int limit = line.isUpright ? marks.height() : marks.width();
    IntStream.range(Math.max(0, line.start - OVERSHOOT), Math.min(limit, line.end() + OVERSHOOT))
        .forEach(step);
  }

  private void print(Line line, int along) {
    for (int across = first(line, along); across <= last(line, along); across++) {
      printed[index(line, along, across)] += line.darkness;
    }
  }

  private void erase(Line line, int along) {
    int first = first(line, along);
    int last = last(line, along);
    float before = writingAt(line, along, first - 1);
    float after = writingAt(line, along, last + 1);
    float edge = 0.7f * line.darkness;
    if (before > edge && after > edge) {
      return; // A stroke crosses.
    }
    float mass = 0;
    float peak = 0;
    for (int across = first; across <= last; across++) {
      mass += values[index(line, along, across)];
      peak = Math.max(peak, values[index(line, along, across)]);
    }
    // A stroke of the line's own shade shows only by making it broader.
    boolean isTouched =
        Math.max(before, after) > edge
            || (mass > 1.55f * line.darkness * line.thickness
                && printed[index(line, along, (first + last) / 2)] <= line.darkness);
    if (isTouched && Math.max(peak, Math.max(before, after)) < DARKER * line.darkness) {
      return;
    }
    for (int across = first; across <= last; across++) {
      int at = index(line, along, across);
      if (values[at] < DARKER * printed[at]) {
        values[at] = 0;
      }
    }
  }

  // What is left wholly within the lines' tracks, and no darker than they, is of the lines.
  private void sweepCrumbs(Shades left, List<Line> lines) {
    float palest = (float) lines.stream().mapToDouble(line -> line.darkness).min().orElseThrow();
    Marks pieces = new Marks(left, 0.4f * palest);
    int[] ofWriting = new int[pieces.count()];
    pieces.forEachPixel(
        (piece, at) ->
            ofWriting[piece] +=
                values[at] > DARKER * printed[at] && values[at] > 0.7f * palest ? 1 : 0);
    pieces.erase(
        piece -> ofWriting[piece] <= pieces.area(piece) / 8 && !isPaleWriting(pieces, piece));
  }

  // Pencil may be paler than the lines of a form, but it stands up from them.
  private boolean isPaleWriting(Marks pieces, int piece) {
    return pieces.box(piece).height() >= LOWEST_PALE_WRITING
        && 2 * pieces.pixels(piece).filter(at -> printed[at] == 0).count() > pieces.area(piece);
  }

  private float writingAt(Line line, int along, int across) {
    if (across < 0 || across >= breadth(line)) {
      return 0;
    }
    int at = index(line, along, across);
    return values[at] < DARKER * printed[at] ? 0 : values[at];
  }

  private static int first(Line line, int along) {
    return Math.max(0, Math.round(line.centre(along) - reach(line)));
  }

  private int last(Line line, int along) {
    return Math.min(breadth(line) - 1, Math.round(line.centre(along) + reach(line)));
  }

  private static float reach(Line line) {
    return 0.6f * line.thickness + 0.8f;
  }

  private int breadth(Line line) {
    return line.isUpright ? marks.width() : marks.height();
  }

  private int index(Line line, int along, int across) {
    int inside = Math.min(across, breadth(line) - 1);
    return line.isUpright ? along * marks.width() + inside : inside * marks.width() + along;
  }
}
