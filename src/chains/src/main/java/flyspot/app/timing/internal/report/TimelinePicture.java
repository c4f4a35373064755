package flyspot.app.timing.internal.report;

import flyspot.app.internal.chart.Ticks;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.Timeline;
import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Draws a stretch of a drawing's time in four lanes: pen, line, processor and answers. */
public final class TimelinePicture {
  private static final List<String> LANES = List.of("pen", "line", "processor", "answers");
  private static final int LEFT = 76;
  private static final int RIGHT = 16;
  private static final int TOP = 8;
  private static final int LANE = 40;
  private static final int BAR = 32;
  private static final int AXIS = TOP + LANE * LANES.size();
  private static final double LETTER = 6.6;

  private final Svg svg = new Svg();
  private final Timeline timeline;
  private final double fromMs;
  private final double toMs;
  private final int width;

  private TimelinePicture(Timeline timeline, double fromMs, double toMs, int width) {
    this.timeline = timeline;
    this.fromMs = fromMs;
    this.toMs = Math.max(toMs, fromMs + 1);
    this.width = width;
  }

  /** The chart as SVG, of a width in pixels. */
  public static String draw(DrawingTiming drawing, double fromMs, double toMs, int width) {
    TimelinePicture chart = new TimelinePicture(drawing.timeline(), fromMs, toMs, width);
    chart.frame();
    chart.pen();
    chart.load(1, drawing.timeline()::lineLoad, "#8794a1");
    chart.load(1, slice -> drawing.timeline().losesBytes(slice) ? 1 : 0, Svg.RED);
    chart.load(2, drawing.timeline()::processorLoad, Svg.ORANGE);
    chart.answers(drawing.figures());
    return chart.svg.document(width, AXIS + 24, "Time line of " + drawing.name());
  }

  private void frame() {
    for (int lane = 0; lane < LANES.size(); lane++) {
      svg.text(LEFT - 8, top(lane) + 21, LANES.get(lane), "text-anchor", "end");
      svg.rect(LEFT, top(lane), width - LEFT - RIGHT, BAR, "fill", "#f3f5f7");
    }
    double stepMs = Ticks.step((toMs - fromMs) * 70 / width);
    for (long tick = (long) Math.ceil(fromMs / stepMs); tick * stepMs <= toMs; tick++) {
      double x = x(tick * stepMs);
      svg.line(x, TOP, x, AXIS, "stroke", Svg.GREY, "stroke-width", 0.5);
      svg.text(
          x,
          AXIS + 14,
          Text.decimal(tick * stepMs / 1000) + " s",
          "text-anchor",
          "middle",
          "font-size",
          11);
    }
  }

  private void pen() {
    for (int number = 0; number < timeline.strokes().size(); number++) {
      Timeline.Span stroke = timeline.strokes().get(number);
      bar(top(0), BAR, stroke.startMs(), stroke.endMs(), Svg.BLUE, "stroke " + number);
    }
  }

  /** An area under steps. Slices narrower than a pixel are averaged. */
  private void load(int lane, IntToDoubleFunction share, String colour) {
    int first = (int) Math.max(0, fromMs / timeline.sliceMs());
    int end = (int) Math.min(timeline.slices(), Math.ceil(toMs / timeline.sliceMs()));
    int group = Math.max(1, (end - first) / width);
    int base = top(lane) + BAR;
    StringBuilder path = new StringBuilder("M" + LEFT + " " + base);
    long height = 0;
    for (int slice = first; slice < end; slice += group) {
      int groupEnd = Math.min(end, slice + group);
      double sum = 0;
      for (int each = slice; each < groupEnd; each++) {
        sum += share.applyAsDouble(each);
      }
      long next = (long) Math.ceil(BAR * sum / (groupEnd - slice));
      if (next != height) {
        path.append("H" + Text.decimal(x(slice * timeline.sliceMs())) + "V" + (base - next));
        height = next;
      }
    }
    svg.add(
        "path",
        "d",
        path + "H" + Text.decimal(x(end * timeline.sliceMs())) + "V" + base + "z",
        "fill",
        colour);
  }

  private void answers(List<FigureTiming> figures) {
    double freeX = 0;
    for (FigureTiming figure : figures) {
      double endMs = figure.penUpMs() + figure.latencyMs();
      String text = Text.format("%s %.0f ms", figure.label(), figure.latencyMs());
      boolean shown =
          bar(top(3), 14, figure.penUpMs(), endMs, figure.late() ? Svg.RED : Svg.GREEN, text);
      double left = Math.min(x(figure.penUpMs()), width - RIGHT - LETTER * text.length());
      if (shown && left >= freeX) {
        svg.text(left, top(3) + 28, text, "font-size", 11);
        freeX = left + LETTER * text.length();
      }
    }
  }

  private boolean bar(int y, int height, double startMs, double endMs, String colour, String tip) {
    boolean shown = endMs >= fromMs && startMs <= toMs;
    if (shown) {
      svg.open("g").addWithText("title", tip);
      svg.rect(
              x(startMs),
              y,
              Math.max(2, x(endMs) - x(startMs)),
              height,
              "fill",
              colour,
              "stroke",
              "#fff",
              "stroke-width",
              0.5)
          .close("g");
    }
    return shown;
  }

  private static int top(int lane) {
    return TOP + LANE * lane;
  }

  private double x(double millis) {
    return LEFT
        + (width - LEFT - RIGHT) * Math.max(0, Math.min(1, (millis - fromMs) / (toMs - fromMs)));
  }
}
