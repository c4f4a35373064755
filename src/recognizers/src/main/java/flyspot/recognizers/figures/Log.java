package flyspot.recognizers.figures;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the answers of one drawing and, if asked to, the steps that led to them. */
final class Log {
  /** Numbers of strokes and figures wrap, as the firmware's words do. */
  static final int WORD = 0xFFFF;

  // Brute force makes thousands of tries a stroke; past this, only the matches are kept.
  private static final int MOST_STEPS = 100_000;

  final List<Answer> answers = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();
  long tries;

  private final boolean explaining;
  private final IdentityHashMap<LineElement, Integer> elementNumbers = new IdentityHashMap<>();
  private int stroke;
  private int fullBuffers;

  Log(boolean explaining) {
    this.explaining = explaining;
  }

  void answer(Answer answer) {
    answers.add(answer);
    if (explaining) {
      steps.add(new Step.Said(answer));
    }
  }

  /** Says so once a stroke. */
  void full(Answer.Buffer buffer) {
    if (((fullBuffers >> buffer.code()) & 1) == 0) {
      fullBuffers |= 1 << buffer.code();
      answer(new Answer.Full(buffer, stroke));
    }
  }

  void sampled(Polyline line, int number) {
    stroke = number;
    fullBuffers = 0;
    if (explaining) {
      steps.add(new Step.Sampled(number, points(line)));
    }
  }

  void segmented(List<LineElement> elements) {
    if (!explaining) {
      return;
    }
    for (LineElement element : elements) {
      int number = elementNumbers.size() + 1;
      elementNumbers.put(element, number);
      Point from = new Point(element.start().x(), element.start().y());
      Point to = new Point(element.end().x(), element.end().y());
      steps.add(new Step.Element(number, element.part().span(), from, to, element.curve()));
    }
  }

  void tried(
      List<LineElement> waiting,
      int set,
      int openEnds,
      @Nullable Chain chain,
      @Nullable Match match) {
    tries++;
    if (explaining && (match != null || steps.size() < MOST_STEPS)) {
      List<Integer> numbers =
          IntStream.range(0, waiting.size())
              .filter(i -> ((set >> i) & 1) != 0)
              .mapToObj(i -> elementNumbers.getOrDefault(waiting.get(i), 0))
              .toList();
      List<Integer> changes =
          chain == null
              ? List.of()
              : IntStream.range(0, chain.size()).mapToObj(chain::angleChange).toList();
      steps.add(new Step.Try(tries, numbers, openEnds, changes, Optional.ofNullable(match)));
    }
  }

  void matched(Loop loop, Polyline outline, List<Match> candidates) {
    tries++;
    if (explaining) {
      List<Integer> strokes = loop.legs().stream().map(leg -> leg.stroke().number).toList();
      steps.add(new Step.Loop(strokes, points(outline), loop.gapShare() / 256.0, candidates));
    }
  }

  void note(String text) {
    if (explaining) {
      steps.add(new Step.Note(text));
    }
  }

  private static List<Point> points(Polyline line) {
    return IntStream.range(0, line.count).mapToObj(i -> new Point(line.x[i], line.y[i])).toList();
  }
}
