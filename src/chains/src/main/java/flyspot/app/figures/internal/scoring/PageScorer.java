package flyspot.app.figures.internal.scoring;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.figures.FigureReading;
import flyspot.app.figures.FigureScore;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.InkSpan;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkSample.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Sets the figures and connectors read from a page against its labelled symbols. */
public final class PageScorer {
  private static final double LEAST_OWN_INK = 0.8;
  private static final double MOST_OTHER_INK = 0.2;
  private static final String ARROW = "arrow";
  private static final Set<String> NO_SYMBOLS = Set.of("text", "label", "");

  /** The flowchart set's names, each with the labels that count; the first is the proper one. */
  private static final Map<String, List<String>> LABELS =
      Map.of(
          "process", List.of("rectangle"),
          "data", List.of("parallelogram"),
          "decision", List.of("diamond"),
          "connection", List.of("ellipse"),
          "terminator", List.of("terminal", "ellipse"));

  private final InkSample page;
  private final FigureReading reading;

  /** For the index of each figure that has a symbol's ink, the id of that symbol. */
  private final Map<Integer, String> symbolIds = new HashMap<>();

  public PageScorer(InkSample page, FigureReading reading) {
    this.page = page;
    this.reading = reading;
  }

  public FigureScore score() {
    List<Outcome> outcomes = new ArrayList<>();
    List<Symbol> arrows = new ArrayList<>();
    for (Symbol symbol : page.symbols()) {
      String kind = symbol.label().toLowerCase(Locale.ROOT);
      if (kind.equals(ARROW)) {
        arrows.add(symbol);
      } else if (!NO_SYMBOLS.contains(kind)) {
        outcomes.add(outcome(symbol, LABELS.getOrDefault(kind, List.of(symbol.label()))));
      }
    }
    List<Figure> figures = reading.drawing().figures();
    int spurious = 0;
    for (int i = 0; i < figures.size(); i++) {
      spurious += figures.get(i).closed() && !symbolIds.containsKey(i) ? 1 : 0;
    }
    return new FigureScore(new Score(outcomes), 1, spurious, score(arrows), reading.tries());
  }

  private Outcome outcome(Symbol symbol, List<String> labels) {
    List<Figure> figures = reading.drawing().figures();
    for (int i = 0; i < figures.size(); i++) {
      if (matches(figures.get(i).ink(), symbol) || matches(bodyInk(figures.get(i)), symbol)) {
        symbolIds.put(i, symbol.id());
        String answer = figures.get(i).label();
        return new Outcome(labels.get(0), answer, labels.contains(answer));
      }
    }
    return new Outcome(labels.get(0), null, false);
  }

  /** A page may label a gate with its bubbles or without them. */
  private static List<InkSpan> bodyInk(Figure figure) {
    List<InkSpan> ink = new ArrayList<>(figure.ink());
    figure.bubbles().forEach(bubble -> ink.removeAll(bubble.ink()));
    return ink;
  }

  private FigureScore.Arrows score(List<Symbol> arrows) {
    List<Connector> found =
        reading.drawing().connectors().stream().filter(Connector::isArrow).toList();
    int correct = 0;
    int joined = 0;
    for (Symbol arrow : arrows) {
      Connector match = found.stream().filter(c -> matches(c.ink(), arrow)).findAny().orElse(null);
      if (match != null) {
        correct++;
        joined +=
            joins(match.start(), arrow.source()) && joins(match.end(), arrow.target()) ? 1 : 0;
      }
    }
    return new FigureScore.Arrows(arrows.size(), correct, joined, found.size() - correct);
  }

  private boolean joins(Connector.End end, String symbolId) {
    return end.figure().isPresent() && symbolId.equals(symbolIds.get(end.figure().getAsInt()));
  }

  private boolean matches(List<InkSpan> spans, Symbol symbol) {
    double own =
        reading.length(spans.stream().filter(s -> symbol.strokes().contains(s.stroke())).toList());
    if (own == 0) {
      return false;
    }
    double whole =
        reading.length(symbol.strokes().stream().map(s -> new InkSpan(s, 0, 1)).toList());
    double all = reading.length(spans);
    return own >= LEAST_OWN_INK * whole && all - own <= MOST_OTHER_INK * Math.min(all, whole);
  }
}
