package flyspot.app.pages.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds rows that may be tilted, bent, and of unequal height. */
final class Rows {
  private static final double STEEPEST = 0.45;
  private static final double TILT_STEP = 0.015;
  private static final int MOST_TILT_PROBES = 150;
  // All in heights of a character.
  private static final double TILT_REACH = 10;
  private static final double TILT_TOLERANCE = 0.3;
  private static final double SAME_ROW = 0.62;
  // The share of a row's level that its newest member decides.
  private static final double FOLLOWING = 0.4;

  private final double tilt;
  private final ToIntFunction<Blob> size;
  private final List<Row> rows = new ArrayList<>();

  /** The characters' bodies in one row, and the smaller pieces that have joined them. */
  final class Row {
    private final List<Blob> bodies = new ArrayList<>();
    private final List<Blob> small = new ArrayList<>();
    private double lastLevel;
    private double lastSize;

    List<Blob> bodies() {
      return bodies;
    }

    void attach(Blob piece) {
      small.add(piece);
    }

    /** From left to right. */
    List<Blob> pieces() {
      return Stream.concat(bodies.stream(), small.stream())
          .sorted(Comparator.comparingDouble(Blob::centreX))
          .toList();
    }

    int size() {
      return Blob.typical(bodies, size, 0.5);
    }

    /** How far a piece lies below the middle of the row near it. */
    double drop(Blob piece) {
      double weights = 0;
      double sum = 0;
      for (Blob body : bodies) {
        double away = (body.centreX() - piece.centreX()) / lastSize;
        double weight = size.applyAsInt(body) / (1 + away * away);
        weights += weight;
        sum += weight * level(body);
      }
      return level(piece) - sum / weights;
    }

    Blob nearestBody(Blob piece) {
      return Collections.min(bodies, Comparator.comparingDouble(piece::gap));
    }

    private void follow(Blob body) {
      double share =
          bodies.isEmpty()
              ? 1
              : Math.max(FOLLOWING, 1.0 / (bodies.size() + 1))
                  * Math.min(1, size.applyAsInt(body) / lastSize);
      lastLevel += share * (level(body) - lastLevel);
      lastSize += share * (size.applyAsInt(body) - lastSize);
      bodies.add(body);
    }

    private double meanLevel() {
      return bodies.stream().mapToDouble(Rows.this::level).average().orElseThrow();
    }
  }

  /** The size of a body says how high a character it stands for. */
  Rows(List<Blob> bodies, ToIntFunction<Blob> size) {
    this.size = size;
    tilt = tilt(bodies, Blob.typical(bodies, size, 0.5));
    add(bodies);
  }

  /** Makes new rows of further bodies, which do not mix with the others. */
  void add(List<Blob> bodies) {
    List<Row> found = new ArrayList<>();
    for (Blob body : bodies.stream().sorted(Comparator.comparingDouble(Blob::centreX)).toList()) {
      Row row =
          found.stream()
              .filter(
                  near ->
                      Math.abs(level(body) - near.lastLevel)
                          < SAME_ROW * Math.max(near.lastSize, size.applyAsInt(body)))
              .min(Comparator.comparingDouble(near -> Math.abs(level(body) - near.lastLevel)))
              .orElseGet(Row::new);
      if (row.bodies.isEmpty()) {
        found.add(row);
      }
      row.follow(body);
    }
    rows.addAll(joined(found));
    rows.sort(Comparator.comparingDouble(Row::meanLevel));
  }

  /** From top to bottom. */
  List<Row> all() {
    return rows;
  }

  /** The row that a piece most likely belongs to. */
  Row nearest(Blob piece) {
    return Collections.min(
        rows,
        Comparator.comparingDouble(
            row -> piece.gap(row.nearestBody(piece)) + 0.5 * Math.abs(row.drop(piece))));
  }

  // A piece that stands high or low starts a row of its own, which then takes others from the true
  // one.
  private static List<Row> joined(List<Row> found) {
    List<Row> kept = new ArrayList<>();
    found.sort(Comparator.comparingInt(row -> -row.bodies.size()));
    for (Row row : found) {
      kept.stream()
          .filter(
              longer ->
                  separation(row, longer) < SAME_ROW * Math.max(row.size(), longer.size()) * 1.15)
          .min(Comparator.comparingDouble(longer -> separation(row, longer)))
          .ifPresentOrElse(longer -> longer.bodies.addAll(row.bodies), () -> kept.add(row));
    }
    return kept;
  }

  private static double separation(Row row, Row longer) {
    return Math.abs(row.bodies.stream().mapToDouble(longer::drop).average().orElseThrow());
  }

  private double level(Blob piece) {
    return piece.centreY() - tilt * piece.centreX();
  }

  // The slope at which most bodies are level with their neighbours; in doubt the flatter one.
  private static double tilt(List<Blob> bodies, int height) {
    int steps = (int) (STEEPEST / TILT_STEP);
    double[] votes = new double[2 * steps + 1];
    for (int i = 0; i < bodies.size(); i += 1 + bodies.size() / MOST_TILT_PROBES) {
      for (Blob other : bodies) {
        double dx = (other.centreX() - bodies.get(i).centreX()) / height;
        double dy = (other.centreY() - bodies.get(i).centreY()) / height;
        for (int step = 0; step < votes.length && Math.abs(dx) < TILT_REACH; step++) {
          double miss = (dy - (step - steps) * TILT_STEP * dx) / TILT_TOLERANCE;
          // Near neighbours weigh more, or the diagonals of a table would pass for its rows.
          votes[step] += Math.max(0, 1 - miss * miss) / (2 + Math.abs(dx));
        }
      }
    }
    int best =
        IntStream.range(0, votes.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    step -> votes[step] * (1 - 0.4 * TILT_STEP * Math.abs(step - steps))))
            .orElseThrow();
    return (best - steps) * TILT_STEP;
  }
}
