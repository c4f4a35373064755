package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Ink;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sums and differences of parts of strokes. */
final class Spans {
  /** What is left of a stroke by rounding. */
  private static final double LEAST_SHARE = 0.002;

  private Spans() {}

  static List<InkSpan> all(Ink ink) {
    return IntStream.range(0, ink.strokes().size()).mapToObj(i -> new InkSpan(i, 0, 1)).toList();
  }

  static List<InkSpan> minus(List<InkSpan> spans, Collection<InkSpan> taken) {
    Set<Integer> strokes = spans.stream().map(InkSpan::stroke).collect(Collectors.toSet());
    Map<Integer, List<InkSpan>> byStroke =
        taken.stream()
            .filter(span -> strokes.contains(span.stroke()))
            .sorted(Comparator.comparingDouble(InkSpan::from))
            .collect(Collectors.groupingBy(InkSpan::stroke));
    List<InkSpan> rest = new ArrayList<>();
    for (InkSpan span : spans) {
      double from = span.from();
      for (InkSpan gap : byStroke.getOrDefault(span.stroke(), List.of())) {
        rest.add(new InkSpan(span.stroke(), from, Math.min(gap.from(), span.to())));
        from = Math.max(from, gap.to());
      }
      rest.add(new InkSpan(span.stroke(), from, span.to()));
    }
    return rest.stream().filter(span -> span.share() > LEAST_SHARE).toList();
  }

  /** The piece of a span between two shares of its own length. */
  static InkSpan piece(InkSpan span, double from, double to) {
    return new InkSpan(
        span.stroke(), span.from() + from * span.share(), span.from() + to * span.share());
  }

  static double length(List<InkSpan> spans, Ink ink) {
    return spans.stream()
        .mapToDouble(s -> s.share() * ink.strokes().get(s.stroke()).length())
        .sum();
  }

  static List<Point> points(List<InkSpan> spans, Ink ink) {
    return spans.stream().flatMap(span -> Outlines.points(ink, span).stream()).toList();
  }
}
