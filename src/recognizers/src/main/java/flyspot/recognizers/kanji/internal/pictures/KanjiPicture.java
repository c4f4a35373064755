package flyspot.recognizers.kanji.internal.pictures;

import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.pictures.KanjiList;
import flyspot.recognizers.skeleton.internal.pictures.Panel;
import flyspot.recognizers.skeleton.internal.pictures.TextPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Shows the stages of a kanji's reading. */
public final class KanjiPicture {
  private static final int CELLS = KanjiRecognizer.FRAME_SIZE;
  private static final int MOST_RANKED = 8;
  private static final double WHISKER_CELLS = 4;
  private static final String STROKE_MARKS = "123456789abcdefghijklmnopqrstuvwxyz";
  private static final List<String> STROKE_COLOURS =
      List.of(Svg.BLUE, Svg.RED, Svg.GREEN, Svg.PURPLE, Svg.ORANGE);

  private KanjiPicture() {}

  /** The skeleton with its points, the strokes, and the kanji left after each stage. */
  public static String text(KanjiReading reading) {
    TextPanel points =
        new TextPanel(CELLS).cells(reading.frame(), '.').cells(reading.skeleton(), '*');
    reading.points().forEach(point -> points.mark(point.at(), point.kind().name().charAt(0)));
    TextPanel strokes = new TextPanel(CELLS).cells(reading.frame(), '.');
    for (int i = 0; i < reading.strokes().size(); i++) {
      strokes.line(reading.strokes().get(i), STROKE_MARKS.charAt(i % STROKE_MARKS.length()));
    }
    return "Skeleton (*) and feature points: E end, C crossing, M merged crossing, B bend\n"
        + points
        + (reading.strokes().isEmpty() ? "" : strokesCaption(reading) + "\n" + strokes)
        + summary(reading).stream()
            .map(line -> Text.printable(line) + "\n")
            .collect(Collectors.joining());
  }

  /** The same as a picture, a row for each reading. */
  public static String svg(List<KanjiReading> readings) {
    Svg svg = new Svg();
    int top = 0;
    for (KanjiReading reading : readings) {
      new Panel(svg, 0, top, CELLS, "Frame and skeleton")
          .cells(reading.frame(), Svg.GREY)
          .cells(reading.skeleton(), Svg.BLACK);
      Panel points =
          new Panel(svg, 1, top, CELLS, "Ends, crossings, bends")
              .cells(reading.skeleton(), Svg.GREY);
      reading.points().forEach(point -> draw(point, points));
      Panel strokes =
          new Panel(svg, 2, top, CELLS, strokesCaption(reading)).cells(reading.frame(), Svg.GREY);
      for (int i = 0; i < reading.strokes().size(); i++) {
        strokes.line(reading.strokes().get(i), STROKE_COLOURS.get(i % STROKE_COLOURS.size()), 3);
      }
      top += Panel.HEIGHT;
      for (String line : summary(reading)) {
        svg.text(Panel.GAP, top + 8, line);
        top += Panel.LINE_HEIGHT;
      }
    }
    return svg.document(Panel.width(3), top, "The stages of reading a kanji");
  }

  private static void draw(FeaturePoint point, Panel panel) {
    Point at = point.at();
    String colour =
        switch (point.kind()) {
          case END -> Svg.BLUE;
          case CROSSING, MERGED_CROSSING -> Svg.RED;
          case BEND -> Svg.GREEN;
        };
    if (point.kind() == FeaturePoint.Kind.MERGED_CROSSING) {
      panel.ring(at, colour);
      return;
    }
    for (double direction : point.directions()) {
      double radians = Math.toRadians(direction);
      Point tip =
          new Point(
              at.x() + WHISKER_CELLS * Math.cos(radians),
              at.y() + WHISKER_CELLS * Math.sin(radians));
      panel.line(List.of(at, tip), colour, 1.5);
    }
    panel.dot(at, colour);
  }

  private static String strokesCaption(KanjiReading reading) {
    return reading.candidates().isEmpty()
        ? "No strokes"
        : "Strokes of " + Text.printable(reading.candidates().get(0).label());
  }

  private static List<String> summary(KanjiReading reading) {
    List<String> lines = new ArrayList<>();
    for (KanjiReading.Stage stage : reading.stages()) {
      lines.add(
          Text.format(
              "Stage %d, %s, leaves %s",
              lines.size() + 1, stage.name(), KanjiList.text(stage.left())));
    }
    if (!reading.candidates().isEmpty()) {
      lines.add(
          reading.candidates().stream()
              .limit(MOST_RANKED)
              .map(candidate -> Text.format("%s %.3f", candidate.label(), candidate.score()))
              .collect(Collectors.joining(", ", "Ranking: ", "")));
    }
    lines.add(
        reading.label() == null
            ? "Rejected"
            : "Read as " + reading.label() + ", decided by " + reading.decidedBy());
    return lines;
  }
}
