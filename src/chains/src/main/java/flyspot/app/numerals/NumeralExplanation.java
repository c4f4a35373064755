package flyspot.app.numerals;

import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.NumeralRecognizer;
import flyspot.scanner.Frame;
import flyspot.scanner.Sweep;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Shows how numerals were read: frames with their points, sequences, and the tree or the scores.
 */
public final class NumeralExplanation {
  private static final int SHOWN_CANDIDATES = 4;
  private static final int MARGIN = 16;
  private static final int FRAME = 231;
  private static final int POINTS_PER_LINE = 6;

  private final Svg svg = new Svg();
  private double width = 2 * MARGIN + FRAME;
  private double top = MARGIN;

  private NumeralExplanation() {}

  public static String text(NumeralReading reading) {
    StringBuilder text = new StringBuilder();
    Frame first = reading.frames().get(0);
    text.append(PointsView.text(first.cells(), first.points()));
    for (int i = 0; i < reading.frames().size(); i++) {
      String sequence = PointsView.sequence(reading.frames().get(i).points());
      text.append(Text.format("%-12s %s\n", sweepName(i) + ":", sequence));
    }
    ClassificationTree.Walk walk = reading.decision().walk();
    text.append(
        walk == null ? "Scores:      " + scores(reading) : "Tree:        " + TreeView.text(walk));
    return text.append("\nClocks:      ").append(reading.clocks()).append('\n').toString();
  }

  /** One picture for all the readings, which were made with the given tree. */
  public static String svg(List<NumeralReading> readings, ClassificationTree tree) {
    NumeralExplanation picture = new NumeralExplanation();
    readings.forEach(reading -> picture.add(reading, tree));
    return picture.svg.document(picture.width, picture.top, "How the numeral was read");
  }

  private void add(NumeralReading reading, ClassificationTree tree) {
    String answer = reading.label() == null ? "Rejected" : "Read as " + reading.label();
    svg.text(MARGIN, top + 14, answer, "font-size", 18, "font-weight", "bold");
    top += 40;
    double bottom = top;
    for (int i = 0; i < reading.frames().size(); i++) {
      double left = MARGIN + i * (FRAME + MARGIN);
      bottom = Math.max(bottom, addFrame(reading.frames().get(i), sweepName(i), left));
      width = Math.max(width, left + FRAME + MARGIN);
    }
    ClassificationTree.Walk walk = reading.decision().walk();
    if (walk == null) {
      svg.text(MARGIN, bottom + 10, "Scores: " + scores(reading));
      top = bottom + 2 * MARGIN;
    } else {
      svg.open("g", "transform", "translate(" + (FRAME + MARGIN) + " 0)");
      Point2D corner = TreeView.draw(svg, tree, walk, top + 8);
      svg.text(MARGIN, top, "Path through the tree").close("g");
      width = Math.max(width, FRAME + 2 * MARGIN + corner.getX());
      top = Math.max(bottom, corner.getY()) + MARGIN;
    }
  }

  private double addFrame(Frame frame, String title, double left) {
    svg.text(left, top, title);
    PointsView.draw(svg, frame.cells(), frame.points(), left, top + 8, FRAME);
    List<ExtremalPoint> points = ClassificationTree.sequence(frame.points());
    double y = top + FRAME + 34;
    int shown = Math.min(points.size(), NumeralRecognizer.MOST_POINTS);
    for (int i = 0; i < shown; i += POINTS_PER_LINE, y += 18) {
      svg.text(
          left, y, PointsView.sequence(points.subList(i, Math.min(shown, i + POINTS_PER_LINE))));
    }
    return y;
  }

  private static String sweepName(int frame) {
    return "Scan " + Sweep.values()[frame].name().toLowerCase(Locale.ROOT);
  }

  private static String scores(NumeralReading reading) {
    List<NumeralRecognizer.Candidate> candidates = reading.decision().candidates();
    return candidates.isEmpty()
        ? "none, since there are no extremal points or too many"
        : candidates.stream()
            .limit(SHOWN_CANDIDATES)
            .map(candidate -> candidate.label() + " (" + candidate.score() + ")")
            .collect(Collectors.joining(", "));
  }
}
