package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Ink;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the clean drawing from the recognizer's answers: figures, then connectors, then ink. */
public final class CleanCopy {
  /** The figure that becomes a connector when it joins others. */
  private static final String ARROW = "arrow";

  /** The figure that becomes a connector's head when it is small and sits on one. */
  private static final String TRIANGLE = "triangle";

  private static final double MOST_HEAD_SHARE = 0.3;
  private static final double LEAST_SHARE = 0.005;
  private static final double LEAST_ARROW_SHARE = 0.4;

  private final FigureDictionary dictionary;
  private final Method method;
  private final Ink ink;

  public CleanCopy(FigureDictionary dictionary, Method method, Ink ink) {
    this.dictionary = dictionary;
    this.method = method;
    this.ink = ink;
  }

  public Drawing of(List<Answer> answers) {
    List<Figure> found = Answer.standing(answers).stream().map(this::fit).toList();
    List<Figure> figures = new ArrayList<>(found);
    List<Figure> doubtful = found.stream().filter(f -> isArrow(f) || mayBeHead(f, found)).toList();
    figures.removeAll(doubtful);
    ConnectorFinder finder = new ConnectorFinder(List.copyOf(figures), ink);
    List<Connector> connectors = new ArrayList<>(finder.find(unused(figures, List.of())));
    for (Figure figure : doubtful) {
      boolean joins = connectors.stream().anyMatch(c -> joinsFigure(c) && overlap(c, figure));
      if (!joins && (figure.closed() || size(figure) > finder.least(LEAST_ARROW_SHARE))) {
        connectors.removeIf(connector -> overlap(connector, figure));
        figures.add(figure);
      }
    }
    List<List<Point>> leftover =
        unused(figures, connectors).stream().map(span -> Outlines.points(ink, span)).toList();
    return new Drawing(figures, connectors, leftover, ink.mmPerUnit());
  }

  private Figure fit(Answer.Found found) {
    Match match = found.match();
    FigureDictionary.Entry entry = dictionary.entries().get(match.entry());
    boolean isF = method == Method.PAPER || !entry.shapes().get(match.shape()).closed();
    return FigureFit.of(found, entry, ink, isF ? match.cost() / 16.0 : match.cost());
  }

  private static boolean isArrow(Figure figure) {
    return !figure.closed() && figure.label().equals(ARROW);
  }

  private static boolean mayBeHead(Figure figure, List<Figure> all) {
    return figure.label().equals(TRIANGLE)
        && all.stream().anyMatch(other -> size(figure) < MOST_HEAD_SHARE * size(other));
  }

  private static double size(Figure figure) {
    return Math.hypot(figure.width(), figure.height());
  }

  private static boolean joinsFigure(Connector connector) {
    return connector.start().figure().isPresent() || connector.end().figure().isPresent();
  }

  private static boolean overlap(Connector connector, Figure figure) {
    return connector.ink().stream().anyMatch(span -> figure.strokes().contains(span.stroke()));
  }

  /** The parts of strokes that belong to none of these. */
  private List<InkSpan> unused(List<Figure> figures, List<Connector> connectors) {
    Map<Integer, List<InkSpan>> used =
        Stream.concat(
                figures.stream().flatMap(figure -> figure.ink().stream()),
                connectors.stream().flatMap(connector -> connector.ink().stream()))
            .sorted(Comparator.comparingDouble(InkSpan::from))
            .collect(Collectors.groupingBy(InkSpan::stroke));
    List<InkSpan> unused = new ArrayList<>();
    for (int stroke = 0; stroke < ink.strokes().size(); stroke++) {
      double from = 0;
      for (InkSpan span : used.getOrDefault(stroke, List.of())) {
        unused.add(new InkSpan(stroke, from, span.from()));
        from = Math.max(from, span.to());
      }
      unused.add(new InkSpan(stroke, from, 1));
    }
    return unused.stream().filter(span -> span.share() > LEAST_SHARE).toList();
  }
}
