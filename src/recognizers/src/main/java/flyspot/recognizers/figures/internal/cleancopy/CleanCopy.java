package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Ink;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the clean drawing from the recognizer's answers: figures, then connectors, then ink. */
public final class CleanCopy {
  /** A triangle below this share of another figure's size may be a connector's head. */
  private static final double MOST_HEAD_SHARE = 0.3;

  /** A lone arrow below this share of the typical figure's size is writing. */
  private static final double LEAST_ARROW_SHARE = 0.4;

  // How far ink may be from what replaces it, as shares of the figure's or the typical size.
  private static final double OUTLINE_TOLERANCE = 0.15;
  private static final double RETRACE_TOLERANCE = 0.07;
  private static final double CONNECTOR_TOLERANCE = 0.13;
  private static final double HOOK_TOLERANCE = 0.04;

  private final Method method;
  private final Ink ink;
  private final FigureFit fit;
  private final LeaningBoxes leaningBoxes;
  private final List<Scrap> strokes;

  public CleanCopy(FigureDictionary dictionary, Method method, Ink ink) {
    this.method = method;
    this.ink = ink;
    fit = new FigureFit(dictionary, method, ink);
    leaningBoxes = new LeaningBoxes(dictionary.labels(), fit, ink);
    strokes = Spans.all(ink).stream().map(span -> Scrap.of(span, ink)).toList();
  }

  public Drawing of(List<Answer> answers) {
    // The paper's method is for study, so its figures stand as it found them.
    boolean revises = method == Method.TUNED;
    List<Node> found = Answer.standing(answers).stream().map(f -> Node.of(f, fit)).toList();
    List<Node> nodes = new ArrayList<>(found);
    Meshes meshes = new Meshes(new Layout(found), strokes, ink);
    nodes.removeIf(node -> revises && meshes.isMesh(node));
    Set<Integer> writing = new Writing(ink, strokes, new Layout(nodes)).strokes();
    nodes.removeIf(node -> revises && isLetter(node, writing));
    nodes = new ArrayList<>(revises ? leaningBoxes.setUpright(nodes) : nodes);
    nodes = new ArrayList<>(new BubbleFinder(ink, fit, strokes).attach(nodes));
    Layout layout = new Layout(nodes);
    nodes.replaceAll(node -> withoutOthersInk(node, layout));
    return connect(nodes, writing);
  }

  /** A box that is wider than any letter is tall stands, whatever is scribbled beside it. */
  private static boolean isLetter(Node node, Set<Integer> writing) {
    return node.box().width() < Sign.TALLEST && writing.containsAll(node.body().strokes());
  }

  /** Frees what the recognizer took for a retraced line, but which leaves the outline. */
  private Node withoutOthersInk(Node node, Layout layout) {
    List<List<Point>> lines = new ArrayList<>(node.figure().outline());
    node.matched().forEach(span -> lines.add(Scrap.of(span, ink).path()));
    ToDoubleFunction<Point> distance = point -> Paths.distance(lines, point);
    List<InkSpan> kept = new ArrayList<>();
    for (InkSpan span : node.extra()) {
      double tolerance =
          (span.share() == 1 ? RETRACE_TOLERANCE : OUTLINE_TOLERANCE) * scale(node.body(), layout);
      if (Strays.of(List.of(span), ink, distance, tolerance).isEmpty()) {
        kept.add(span);
      }
    }
    return node.withExtra(kept);
  }

  /** An arrow or a small triangle stays a figure unless it is part of a connector to another. */
  private Drawing connect(List<Node> all, Set<Integer> writing) {
    double largest = all.stream().mapToDouble(Node::size).max().orElse(0);
    Map<Boolean, List<Node>> doubtful =
        all.stream().collect(Collectors.partitioningBy(node -> mayBeInConnector(node, largest)));
    Layout layout = new Layout(doubtful.getOrDefault(false, List.of()));
    List<Shaft> shafts = new ConnectorFinder(layout, writing, ink).find();
    List<Node> nodes = new ArrayList<>(layout.nodes);
    for (Node node : doubtful.getOrDefault(true, List.of())) {
      boolean joins =
          shafts.stream()
              .anyMatch(s -> overlap(s, node) && (joinsFigure(s, layout) || s.hasTwoHeads()));
      boolean isLarge =
          layout.nodes.isEmpty() || node.size() > LEAST_ARROW_SHARE * layout.typicalSize;
      if (!joins && (node.body().closed() || (isLarge && !layout.isCircuit))) {
        shafts.removeIf(shaft -> overlap(shaft, node));
        nodes.add(node);
      }
    }
    List<Connector> connectors = new Routing(layout, shafts).connectors();
    List<InkSpan> heads = connectors.stream().flatMap(c -> c.ink().stream()).toList();
    List<Figure> figures =
        nodes.stream().map(n -> n.withExtra(Spans.minus(n.extra(), heads)).figure()).toList();
    List<InkSpan> replaced = new ArrayList<>();
    figures.forEach(figure -> replaced.addAll(replacedBy(figure, layout)));
    for (int i = 0; i < shafts.size(); i++) {
      replaced.addAll(replacedBy(connectors.get(i), shafts.get(i), layout));
    }
    List<List<Point>> leftover =
        Spans.minus(Spans.all(ink), replaced).stream().map(s -> Outlines.points(ink, s)).toList();
    return new Drawing(figures, connectors, leftover, ink.mmPerUnit());
  }

  private static boolean mayBeInConnector(Node node, double largest) {
    return node.isArrow()
        || (node.isTriangle()
            && node.bubbles().isEmpty()
            && node.size() < MOST_HEAD_SHARE * largest);
  }

  private static boolean joinsFigure(Shaft shaft, Layout layout) {
    return Stream.of(shaft.path.get(0), shaft.tip())
        .anyMatch(end -> layout.figureAt(end, ConnectorFinder.JOINING_GAP).isPresent());
  }

  private static boolean overlap(Shaft shaft, Node node) {
    return shaft.scraps.stream().anyMatch(scrap -> node.body().strokes().contains(scrap.stroke()));
  }

  /** The size that a figure's tolerances are shares of. A large one may not hide a small one. */
  private static double scale(Figure figure, Layout layout) {
    double size = Math.hypot(figure.width(), figure.height());
    return layout.nodes.isEmpty() ? size : Math.min(size, 2 * layout.typicalSize);
  }

  private List<InkSpan> replacedBy(Figure figure, Layout layout) {
    double tolerance = OUTLINE_TOLERANCE * scale(figure, layout);
    return Spans.minus(
        figure.ink(),
        Strays.of(figure.ink(), ink, point -> Paths.distance(figure.outline(), point), tolerance));
  }

  private List<InkSpan> replacedBy(Connector connector, Shaft shaft, Layout layout) {
    ToDoubleFunction<Point> distance =
        point ->
            isInHead(point, shaft.start) || isInHead(point, shaft.end)
                ? 0
                : Outlines.distance(connector.path(), point);
    List<InkSpan> strays =
        new ArrayList<>(
            Strays.of(connector.ink(), ink, distance, CONNECTOR_TOLERANCE * layout.typicalSize));
    for (Shaft.End end : List.of(shaft.start, shaft.end)) {
      if (end.head == null && !end.curl.isEmpty()) {
        strays.addAll(
            Strays.of(
                connector.ink(),
                ink,
                point -> reachOfCurl(point, end.curl, shaft),
                HOOK_TOLERANCE * layout.typicalSize));
      }
    }
    return Spans.minus(connector.ink(), strays);
  }

  /** How far a point of a curl is from the line as it was drawn; 0 for other points. */
  private static double reachOfCurl(Point point, List<Point> curl, Shaft shaft) {
    double reach = Outlines.distance(shaft.path, point);
    return 2 * Outlines.distance(curl, point) < reach ? reach : 0;
  }

  private static boolean isInHead(Point point, Shaft.End end) {
    return end.head != null && end.head.apex().distanceTo(point) <= end.head.size();
  }
}
