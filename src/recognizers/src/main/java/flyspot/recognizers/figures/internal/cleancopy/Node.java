package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Bubble;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A figure of the recognizer while the clean copy is made.
 *
 * @param found the recognizer's answer
 * @param body the shape, laid over the matched ink
 * @param box the upright box around that shape
 * @param matched the ink of its outline
 * @param extra the overshoot and retraced lines that the recognizer gave it
 * @param bubbles its inverter circles
 */
record Node(
    Answer.Found found,
    Figure body,
    Box box,
    List<InkSpan> matched,
    List<InkSpan> extra,
    List<Bubble> bubbles) {
  private static final Set<String> GATES = Set.of("and-gate", "or-gate");

  static Node of(Answer.Found found, FigureFit fit) {
    List<InkSpan> matched = spans(found, true);
    Figure body = fit.over(matched, found.match());
    return new Node(found, body, box(body), matched, spans(found, false), List.of());
  }

  /** Without some ink. If its outline had any of that, the shape is laid over the rest. */
  Node without(List<InkSpan> taken, FigureFit fit) {
    List<InkSpan> rest = Spans.minus(matched, taken);
    Figure shape = rest.equals(matched) || rest.isEmpty() ? body : fit.over(rest, found.match());
    return new Node(found, shape, box(shape), rest, Spans.minus(extra, taken), bubbles);
  }

  Node withExtra(List<InkSpan> spans) {
    return new Node(found, body, box, matched, spans, bubbles);
  }

  Node with(Bubble bubble) {
    return new Node(
        found,
        body,
        box,
        matched,
        extra,
        Stream.concat(bubbles.stream(), Stream.of(bubble)).toList());
  }

  double size() {
    return Math.sqrt(body.width() * body.width() + body.height() * body.height());
  }

  boolean isGate() {
    return body.closed() && GATES.contains(body.label());
  }

  boolean isTriangle() {
    return body.closed() && body.label().equals("triangle");
  }

  boolean isArrow() {
    return !body.closed() && body.label().equals("arrow");
  }

  boolean hasInOutline(Scrap stroke) {
    return matched.stream().anyMatch(span -> span.stroke() == stroke.stroke());
  }

  boolean encloses(Point point) {
    return body.closed()
        && Paths.gap(box, point) == 0
        && Outlines.encloses(body.outline().get(0), point);
  }

  /** Whether a point lies so near to the shape's outline. */
  boolean isNear(Point point, double gap) {
    return Paths.gap(box, point) < gap && Paths.distance(body.outline(), point) < gap;
  }

  List<InkSpan> ink() {
    return Stream.concat(Stream.of(matched, extra), bubbles.stream().map(Bubble::ink))
        .flatMap(List::stream)
        .toList();
  }

  Figure figure() {
    return new Figure(
        body.label(),
        body.centre(),
        body.width(),
        body.height(),
        body.angleDegrees(),
        body.closed(),
        Stream.concat(body.outline().stream(), bubbles.stream().map(Bubble::outline)).toList(),
        ink(),
        body.dissimilarity(),
        bubbles);
  }

  private static Box box(Figure figure) {
    return Outlines.box(figure.outline().stream().flatMap(List::stream).toList());
  }

  private static List<InkSpan> spans(Answer.Found found, boolean outline) {
    return found.parts().stream()
        .filter(part -> part.outline() == outline)
        .map(Answer.Part::span)
        .toList();
  }
}
