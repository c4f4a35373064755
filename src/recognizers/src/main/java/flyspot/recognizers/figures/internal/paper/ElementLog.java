package flyspot.recognizers.figures.internal.paper;

import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Step;
import flyspot.recognizers.figures.internal.strokes.Log;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the paper's elements and tries into a log, numbered as in its Table 3. */
final class ElementLog {
  // Brute force makes thousands of tries a stroke; past this, only the matches are kept.
  private static final int MOST_STEPS = 100_000;

  private final IdentityHashMap<LineElement, Integer> elementNumbers = new IdentityHashMap<>();
  private final Log log;

  ElementLog(Log log) {
    this.log = log;
  }

  void segmented(List<LineElement> elements) {
    if (!log.isExplaining()) {
      return;
    }
    for (LineElement element : elements) {
      int number = elementNumbers.size() + 1;
      elementNumbers.put(element, number);
      Point from = new Point(element.start().x(), element.start().y());
      Point to = new Point(element.end().x(), element.end().y());
      log.step(new Step.Element(number, element.part().span(), from, to, element.curve()));
    }
  }

  void tried(
      List<LineElement> waiting,
      int set,
      int openEnds,
      @Nullable Chain chain,
      @Nullable Match match) {
    long number = log.countTry();
    if (log.isExplaining() && (match != null || log.steps().size() < MOST_STEPS)) {
      List<Integer> numbers =
          IntStream.range(0, waiting.size())
              .filter(i -> ((set >> i) & 1) != 0)
              .mapToObj(i -> elementNumbers.getOrDefault(waiting.get(i), 0))
              .toList();
      List<Integer> changes =
          chain == null
              ? List.of()
              : IntStream.range(0, chain.size()).mapToObj(chain::angleChange).toList();
      log.step(new Step.Try(number, numbers, openEnds, changes, Optional.ofNullable(match)));
    }
  }
}
