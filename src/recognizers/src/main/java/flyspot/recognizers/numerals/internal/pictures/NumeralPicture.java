package flyspot.recognizers.numerals.internal.pictures;

import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.NumeralRecognizer;
import flyspot.recognizers.skeleton.Point;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Shows how numerals were read: frames with their points, sequences, and the tree or the scores.
 */
public final class NumeralPicture {
  private static final int SHOWN_CANDIDATES = 4;
  private static final int MARGIN = 16;
  private static final int FRAME = 231;
  private static final int POINTS_PER_LINE = 6;

  private final Svg svg = new Svg();
  private double width = 2 * MARGIN + FRAME;
  private double top = MARGIN;

  /** One sweep over a numeral, and the detector's events in it. */
  public record Scan(String title, Bitmap cells, List<ExtremalPoint> points) {}

  /** An answer, the scans that it rests on, and the clocks that they took. */
  public record Reading(NumeralRecognizer.Decision decision, List<Scan> scans, long clocks) {}

  private NumeralPicture() {}

  public static String text(Reading reading) {
    StringBuilder text = new StringBuilder();
    Scan first = reading.scans().get(0);
    text.append(PointsView.text(first.cells(), first.points()));
    for (Scan scan : reading.scans()) {
      text.append(
          Text.format("%-12s %s\n", scan.title() + ":", PointsView.sequence(scan.points())));
    }
    ClassificationTree.Walk walk = reading.decision().walk();
    text.append(
        walk == null ? "Scores:      " + scores(reading) : "Tree:        " + TreeView.text(walk));
    return text.append("\nClocks:      ").append(reading.clocks()).append('\n').toString();
  }

  /** One picture for all the readings, which were made with the given tree. */
  public static String svg(List<Reading> readings, ClassificationTree tree) {
    NumeralPicture picture = new NumeralPicture();
    readings.forEach(reading -> picture.add(reading, tree));
    return picture.svg.document(picture.width, picture.top, "How the numeral was read");
  }

  private void add(Reading reading, ClassificationTree tree) {
    String label = reading.decision().label();
    String answer = label == null ? "Rejected" : "Read as " + label;
    svg.text(MARGIN, top + 14, answer, "font-size", 18, "font-weight", "bold");
    top += 40;
    double bottom = top;
    for (int i = 0; i < reading.scans().size(); i++) {
      double left = MARGIN + i * (FRAME + MARGIN);
      bottom = Math.max(bottom, addScan(reading.scans().get(i), left));
      width = Math.max(width, left + FRAME + MARGIN);
    }
    ClassificationTree.Walk walk = reading.decision().walk();
    if (walk == null) {
      svg.text(MARGIN, bottom + 10, "Scores: " + scores(reading));
      top = bottom + 2 * MARGIN;
    } else {
      svg.open("g", "transform", "translate(" + (FRAME + MARGIN) + " 0)");
      Point corner = TreeView.draw(svg, tree, walk, top + 8);
      svg.text(MARGIN, top, "Path through the tree").close("g");
      width = Math.max(width, FRAME + 2 * MARGIN + corner.x());
      top = Math.max(bottom, corner.y()) + MARGIN;
    }
  }

  private double addScan(Scan scan, double left) {
    svg.text(left, top, scan.title());
    PointsView.draw(svg, scan.cells(), scan.points(), left, top + 8, FRAME);
    List<ExtremalPoint> points = ClassificationTree.sequence(scan.points());
    double y = top + FRAME + 34;
    int shown = Math.min(points.size(), NumeralRecognizer.MOST_POINTS);
    for (int i = 0; i < shown; i += POINTS_PER_LINE, y += 18) {
      svg.text(
          left, y, PointsView.sequence(points.subList(i, Math.min(shown, i + POINTS_PER_LINE))));
    }
    return y;
  }

  private static String scores(Reading reading) {
    List<NumeralRecognizer.Candidate> candidates = reading.decision().candidates();
    return candidates.isEmpty()
        ? "none, since there are no extremal points or too many"
        : candidates.stream()
                .limit(SHOWN_CANDIDATES)
                .map(candidate -> candidate.label() + " (" + candidate.score() + ")")
                .collect(Collectors.joining(", "))
            + Text.format("; confidence %.2f", reading.decision().confidence());
  }
}
