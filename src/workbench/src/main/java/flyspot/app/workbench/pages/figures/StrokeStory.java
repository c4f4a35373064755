package flyspot.app.workbench.pages.figures;

import flyspot.app.figures.FigureReading;
import flyspot.app.figures.internal.text.ReadingText;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Step;
import flyspot.tablet.Recording;
import flyspot.tablet.Report;
import flyspot.tablet.ReportDecoder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one stroke set off, from the tablet's bytes to the recognizer's answer. Places are in
 * counts.
 *
 * @param reportCount from the first report with the pen down to the one that shows it lifted
 * @param reports those, or the first and last of them
 * @param vertices the polyline that was kept of the stroke
 * @param segments its own, and the earlier ones that were tried with them
 * @param loops the loops that the tuned method traced
 * @param steps the recognizer's steps in words
 * @param results which of the steps are answers, counted from 0
 */
record StrokeStory(
    int stroke,
    int reportCount,
    List<SentReport> reports,
    List<Point> vertices,
    List<Segment> segments,
    List<List<Point>> loops,
    List<String> steps,
    List<Integer> results) {
  private static final int MOST_REPORTS_AT_EACH_END = 16;

  record SentReport(int number, double arrivalMs, String bytes, int x, int y, boolean down) {}

  /** A line element; a curve of 1 is a clockwise arc, -1 the other way, and 0 a line. */
  record Segment(int number, Point from, Point to, int curve, boolean earlier) {}

  static StrokeStory of(int stroke, Recording recording, FigureReading reading) {
    List<Step> steps = stepsOf(stroke, reading.steps());
    List<SentReport> reports = reportsOf(stroke, recording);
    int count = reports.size();
    if (count > 2 * MOST_REPORTS_AT_EACH_END) {
      reports.subList(MOST_REPORTS_AT_EACH_END, count - MOST_REPORTS_AT_EACH_END).clear();
    }
    List<ReadingText.Line> lines = new ReadingText(reading.recognizer()).lines(steps);
    return new StrokeStory(
        stroke,
        count,
        reports,
        only(Step.Sampled.class, steps).flatMap(step -> step.vertices().stream()).toList(),
        segments(steps, reading.steps()),
        only(Step.Loop.class, steps).map(Step.Loop::outline).toList(),
        lines.stream().map(line -> line.text().strip()).toList(),
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).step() instanceof Step.Said)
            .boxed()
            .toList());
  }

  private static List<Step> stepsOf(int stroke, List<Step> all) {
    List<Step> steps = new ArrayList<>();
    int current = -1;
    for (Step step : all) {
      current = step instanceof Step.Sampled sampled ? sampled.stroke() : current;
      // The pen leaves only so that the reading is complete; the visitor's is still there.
      boolean isLeaving =
          step instanceof Step.Said said && said.answer() instanceof Answer.Finished;
      if (current == stroke && !isLeaving) {
        steps.add(step);
      }
    }
    return steps;
  }

  private static List<Segment> segments(List<Step> steps, List<Step> all) {
    Set<Integer> own =
        only(Step.Element.class, steps).map(Step.Element::number).collect(Collectors.toSet());
    Set<Integer> tried =
        only(Step.Try.class, steps).flatMap(t -> t.elements().stream()).collect(Collectors.toSet());
    return only(Step.Element.class, all)
        .filter(element -> own.contains(element.number()) || tried.contains(element.number()))
        .map(e -> new Segment(e.number(), e.from(), e.to(), e.curve(), !own.contains(e.number())))
        .toList();
  }

  private static List<SentReport> reportsOf(int stroke, Recording recording) {
    List<SentReport> reports = new ArrayList<>();
    byte[] bytes = recording.bytes();
    ReportDecoder decoder = new ReportDecoder();
    int current = -1;
    boolean wasDown = false;
    for (int i = 0; i < bytes.length && current <= stroke; i++) {
      Report report = decoder.accept(bytes[i]).orElse(null);
      if (report != null) {
        boolean down = report.penDown();
        current += down && !wasDown ? 1 : 0;
        if (current == stroke && (down || wasDown)) {
          String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(report.encode());
          double ms = recording.arrivalNanos(i) / 1e6;
          reports.add(new SentReport(reports.size() + 1, ms, hex, report.x(), report.y(), down));
        }
        wasDown = down;
      }
    }
    return reports;
  }

  private static <T> Stream<T> only(Class<T> kind, List<Step> steps) {
    return steps.stream().filter(kind::isInstance).map(kind::cast);
  }
}
