package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.LineElements.Element;
import java.util.ArrayList;
import java.util.List;

/**
 * Bends the strokes of a standard form until they lie on a skeleton. It pairs the pieces of the
 * two, moves the strokes' vertices as far toward their partners as {@link Stiffness} allows, and
 * repeats with a shorter reach.
 */
final class ElasticMatch {
  private static final float[] REACH_CELLS = {18, 15, 12.5f, 10.5f, 8.5f, 7, 5.5f};
  private static final double PULL = 2.5;
  private static final double LENGTHWISE_PULL = 2;

  private final List<List<Point>> lines;
  private final double[] restX;
  private final double[] restY;
  private final double[] x;
  private final double[] y;
  private final List<Seat> seats = new ArrayList<>();
  private final Stiffness stiffnessX;
  private final Stiffness stiffnessY;

  /** Where a piece sits between a vertex and the next: its middle and its length, as shares. */
  private record Seat(int line, int vertex, double middle, double extent) {}

  /** Fits the lines, which are normalized as the written pieces are. */
  ElasticMatch(List<List<Point>> lines, Pieces written) {
    this.lines = lines;
    restX = lines.stream().flatMap(List::stream).mapToDouble(Point::x).toArray();
    restY = lines.stream().flatMap(List::stream).mapToDouble(Point::y).toArray();
    x = restX.clone();
    y = restY.clone();
    stiffnessX = new Stiffness(lines, Point::x);
    stiffnessY = new Stiffness(lines, Point::y);
    seatPieces();
    SoftPairing pairing = new SoftPairing(seats.size(), written);
    for (float reach : REACH_CELLS) {
      Pieces standard = pieces();
      pairing.pair(standard, reach);
      move(standard, pairing, PULL / (reach * reach));
    }
  }

  /** The strokes where they came to lie. */
  List<List<Point>> fitted() {
    List<List<Point>> fitted = new ArrayList<>();
    int next = 0;
    for (List<Point> line : lines) {
      List<Point> moved = new ArrayList<>();
      for (int i = 0; i < line.size(); i++, next++) {
        moved.add(new Point(x[next], y[next]));
      }
      fitted.add(moved);
    }
    return fitted;
  }

  /** The same in pieces. */
  Pieces pieces() {
    List<Element> elements = new ArrayList<>(seats.size());
    for (Seat seat : seats) {
      double dx = x[seat.vertex + 1] - x[seat.vertex];
      double dy = y[seat.vertex + 1] - y[seat.vertex];
      elements.add(
          new Element(middle(seat, x), middle(seat, y), seat.extent * dx, seat.extent * dy));
    }
    return new Pieces(elements);
  }

  /** Numbers the straight parts of the strokes, in rising order with the pieces. */
  int partOf(int piece) {
    return seats.get(piece).vertex;
  }

  int lineOf(int piece) {
    return seats.get(piece).line;
  }

  /** How unlikely it is that a hand bends the form so. */
  double strain() {
    return stiffnessX.energy(x, restX) + stiffnessY.energy(y, restY);
  }

  private void seatPieces() {
    int first = 0;
    for (int number = 0; number < lines.size(); number++) {
      List<Point> line = lines.get(number);
      for (int i = 0; i + 1 < line.size(); i++) {
        double count =
            Math.max(1, Math.rint(line.get(i).distanceTo(line.get(i + 1)) / Pieces.CELLS));
        for (int k = 0; k < count; k++) {
          seats.add(new Seat(number, first + i, (k + 0.5) / count, 1 / count));
        }
      }
      first += line.size();
    }
  }

  private void move(Pieces standard, SoftPairing pairing, double pull) {
    Stiffness.Springs springsX = stiffnessX.noSprings();
    Stiffness.Springs springsY = stiffnessY.noSprings();
    for (int i = 0; i < standard.count; i++) {
      Seat seat = seats.get(i);
      SoftPairing.Target target = pairing.target(i);
      double level = standard.unitX[i] * standard.unitX[i];
      double strengthX = pull * target.length() * (1 - level + LENGTHWISE_PULL * level);
      double strengthY = pull * target.length() * (level + LENGTHWISE_PULL * (1 - level));
      springsX.add(seat.vertex, seat.middle, target.x() - middle(seat, restX), strengthX);
      springsY.add(seat.vertex, seat.middle, target.y() - middle(seat, restY), strengthY);
    }
    springsX.settle(restX, x);
    springsY.settle(restY, y);
  }

  private static double middle(Seat seat, double[] coordinates) {
    return (1 - seat.middle) * coordinates[seat.vertex]
        + seat.middle * coordinates[seat.vertex + 1];
  }
}
