package flyspot.tablet.internal.svg;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Puts strokes together again. SVG has one width for a path, so a program that shows pressure cuts
 * each stroke into pieces. The sides of a polygon also meet end to start, and stay apart.
 */
final class Pieces {
  // In diagonals of the drawing.
  private static final double ROUNDING = 2e-4;
  private static final double SHORT = 0.05;

  private static final int MOST_SIDES = 8;
  private static final double LEAST_CORNER = Math.toRadians(40);

  private final double diagonal;
  private final Source source;

  private Pieces(double diagonal, Source source) {
    this.diagonal = diagonal;
    this.source = source;
  }

  static List<Stroke> joined(List<Stroke> pieces, Source source) {
    Box bounds = Ink.of(pieces).bounds();
    Pieces drawing = new Pieces(Math.hypot(bounds.width(), bounds.height()), source);
    List<Stroke> strokes = new ArrayList<>();
    for (List<Stroke> chain : runs(pieces, drawing::meet)) {
      for (List<Stroke> run :
          chain.size() > MOST_SIDES ? List.of(chain) : runs(chain, drawing::goesOn)) {
        strokes.add(drawing.whole(run));
      }
    }
    return strokes;
  }

  private static List<List<Stroke>> runs(List<Stroke> pieces, BiPredicate<Stroke, Stroke> linked) {
    List<List<Stroke>> runs = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= pieces.size(); next++) {
      if (next == pieces.size() || !linked.test(pieces.get(next - 1), pieces.get(next))) {
        runs.add(pieces.subList(first, next));
        first = next;
      }
    }
    return runs;
  }

  private boolean meet(Stroke before, Stroke after) {
    return endsAtStartOf(before, after) && !isLoop(before) && !isLoop(after);
  }

  private boolean isLoop(Stroke piece) {
    return endsAtStartOf(piece, piece) && !isShort(piece);
  }

  private boolean endsAtStartOf(Stroke before, Stroke after) {
    int end = before.size() - 1;
    return Math.hypot(after.x(0) - before.x(end), after.y(0) - before.y(end))
        <= ROUNDING * diagonal;
  }

  private boolean goesOn(Stroke before, Stroke after) {
    if (before.length() == 0 || after.length() == 0 || (isShort(before) && isShort(after))) {
      return true;
    }
    double turn = heading(after, 1) - heading(before, before.size() - 1);
    return Math.abs(Math.IEEEremainder(turn, 2 * Math.PI)) < LEAST_CORNER;
  }

  private boolean isShort(Stroke piece) {
    return piece.length() < SHORT * diagonal;
  }

  private static double heading(Stroke piece, int to) {
    return Math.atan2(piece.y(to) - piece.y(to - 1), piece.x(to) - piece.x(to - 1));
  }

  private Stroke whole(List<Stroke> run) {
    Stroke.Builder whole = new Stroke.Builder();
    for (Stroke piece : run) {
      for (int i = whole.size() == 0 ? 0 : 1; i < piece.size(); i++) {
        whole.add(piece.x(i), piece.y(i));
      }
      source.checkStrokeSize(whole.size());
    }
    return whole.build();
  }
}
