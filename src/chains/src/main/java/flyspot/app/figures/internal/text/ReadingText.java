package flyspot.app.figures.internal.text;

import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Bubble;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts a reading into words. Strokes, figures and connectors are numbered from 0. */
public final class ReadingText {
  /** Of a stroke's tries that fail, only so many are listed. */
  private static final int MOST_FAILED_TRIES = 20;

  private final FigureRecognizer recognizer;

  /** A step in words. */
  public record Line(Step step, String text) {}

  public ReadingText(FigureRecognizer recognizer) {
    this.recognizer = recognizer;
  }

  /** A line for each figure and connector, with places and sizes in mm on the tablet. */
  public static List<String> summary(Drawing drawing) {
    List<String> lines = new ArrayList<>();
    double mm = drawing.millimetresPerUnit();
    for (Figure figure : drawing.figures()) {
      lines.add(
          Text.format(
              "figure %d: %s at %.1f, %.1f mm, %.1f x %.1f mm, angle %.0f, %s",
              lines.size(),
              name(figure),
              figure.centre().x() * mm,
              figure.centre().y() * mm,
              figure.width() * mm,
              figure.height() * mm,
              figure.angleDegrees(),
              strokes(figure.strokes())));
    }
    for (Connector connector : drawing.connectors()) {
      lines.add(
          Text.format(
              "connector %d: %s %s--%s %s, %s",
              lines.size() - drawing.figures().size(),
              end(connector.start()),
              connector.start().arrowHead() ? "<" : "",
              connector.end().arrowHead() ? ">" : "",
              end(connector.end()),
              strokes(connector.ink().stream().map(InkSpan::stroke).toList())));
    }
    if (!drawing.leftover().isEmpty()) {
      lines.add("left as ink: " + drawing.leftover().size() + " of the strokes or their parts");
    }
    return lines;
  }

  /** A figure's label, and its bubbles if it has any. */
  private static String name(Figure figure) {
    String label = Text.printable(figure.label());
    long atOutput = figure.bubbles().stream().filter(Bubble::atOutput).count();
    long atInputs = figure.bubbles().size() - atOutput;
    List<String> places = new ArrayList<>();
    if (atOutput > 0) {
      places.add("its output");
    }
    if (atInputs > 0) {
      places.add(atInputs == 1 ? "an input" : atInputs + " inputs");
    }
    String bubbles = figure.bubbles().size() == 1 ? " with a bubble at " : " with bubbles at ";
    return places.isEmpty() ? label : label + bubbles + String.join(" and ", places) + ",";
  }

  /** A line for each step of an explained reading. */
  public List<String> explanation(List<Step> steps) {
    return lines(steps).stream().map(Line::text).toList();
  }

  /** The same, each with its step. */
  public List<Line> lines(List<Step> steps) {
    List<Line> lines = new ArrayList<>();
    int failed = 0;
    for (Step step : steps) {
      if (step instanceof Step.Sampled) {
        failed = 0;
      }
      boolean fails = step instanceof Step.Try attempt && attempt.match().isEmpty();
      if (!fails || ++failed <= MOST_FAILED_TRIES) {
        lines.add(new Line(step, (step instanceof Step.Sampled ? "" : "  ") + describe(step)));
      } else if (failed == MOST_FAILED_TRIES + 1) {
        lines.add(new Line(step, "  further tries that fail are not listed"));
      }
    }
    return lines;
  }

  public String describe(Step step) {
    if (step instanceof Step.Sampled sampled) {
      return "stroke " + sampled.stroke() + ": " + sampled.vertices().size() + " vertices";
    } else if (step instanceof Step.Element element) {
      return Text.format(
          "segment L%d: %s from %.0f, %.0f to %.0f, %.0f",
          element.number(),
          List.of("anticlockwise arc", "line", "clockwise arc").get(element.curve() + 1),
          element.from().x(),
          element.from().y(),
          element.to().x(),
          element.to().y());
    } else if (step instanceof Step.Try attempt) {
      return describe(attempt);
    } else if (step instanceof Step.Loop loop) {
      return Text.format(
          "loop through %s with %.0f%% gap: %s",
          strokes(loop.strokes()),
          100 * loop.gapShare(),
          loop.candidates().isEmpty()
              ? "nothing is near"
              : loop.candidates().stream().map(this::describe).collect(Collectors.joining(", ")));
    } else if (step instanceof Step.Note note) {
      return note.text();
    }
    return "result: " + describe(((Step.Said) step).answer());
  }

  public String describe(Answer answer) {
    if (answer instanceof Answer.Found found) {
      return Text.format("#%d is %s, %s", found.id(), describe(found.match()), of(found.parts()));
    } else if (answer instanceof Answer.Withdrawn withdrawn) {
      return "#" + withdrawn.id() + " is taken back";
    } else if (answer instanceof Answer.Lines lines) {
      return "connecting lines in " + of(lines.parts());
    } else if (answer instanceof Answer.Full full) {
      return "buffer full at stroke " + full.stroke() + ": " + full.buffer().consequence();
    }
    return "the pen has left after " + ((Answer.Finished) answer).strokes() + " strokes";
  }

  private String describe(Step.Try attempt) {
    return Text.format(
        "try %d: %s; %d open ends%s: %s",
        attempt.number(),
        attempt.elements().stream().map(n -> "L" + n).collect(Collectors.joining(" ")),
        attempt.openEnds(),
        attempt.angleChanges().isEmpty() ? "" : "; angle changes " + attempt.angleChanges(),
        attempt.match().map(this::describe).orElse("no figure"));
  }

  private String describe(Match match) {
    var entry = recognizer.dictionary().entries().get(match.entry());
    boolean isF =
        recognizer.method() == Method.PAPER || !entry.shapes().get(match.shape()).closed();
    String cost = isF ? Text.format("F = %.1f", match.cost() / 16.0) : "cost " + match.cost();
    return Text.printable(entry.label()) + " (" + cost + ")";
  }

  private static String end(Connector.End end) {
    return end.figure().isPresent() ? "figure " + end.figure().getAsInt() : "loose end";
  }

  private static String of(List<Answer.Part> parts) {
    return strokes(parts.stream().map(Answer.Part::stroke).toList());
  }

  private static String strokes(List<Integer> numbers) {
    List<String> names = numbers.stream().distinct().sorted().map(String::valueOf).toList();
    return (names.size() == 1 ? "stroke " : "strokes ") + String.join(" ", names);
  }
}
