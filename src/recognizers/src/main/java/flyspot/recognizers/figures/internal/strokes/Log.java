package flyspot.recognizers.figures.internal.strokes;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects the answers of one drawing and, if asked to, the steps that led to them. */
public final class Log {
  /** Numbers of strokes and figures wrap, as the firmware's words do. */
  public static final int WORD = 0xFFFF;

  private final List<Answer> answers = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private long tries;

  private final boolean explaining;

  private int stroke;
  private int fullBuffers;

  public Log(boolean explaining) {
    this.explaining = explaining;
  }

  public void answer(Answer answer) {
    answers.add(answer);
    if (explaining) {
      steps.add(new Step.Said(answer));
    }
  }

  /** Says so once a stroke. */
  public void full(Answer.Buffer buffer) {
    if (((fullBuffers >> buffer.code()) & 1) == 0) {
      fullBuffers |= 1 << buffer.code();
      answer(new Answer.Full(buffer, stroke));
    }
  }

  /** Keeps back notices of full buffers until the next stroke has ended. */
  public void hush() {
    fullBuffers = -1;
  }

  public void sampled(Polyline line, int number) {
    stroke = number;
    fullBuffers = 0;
    if (explaining) {
      steps.add(new Step.Sampled(number, line.points()));
    }
  }

  public void note(String text) {
    if (explaining) {
      steps.add(new Step.Note(text));
    }
  }

  /** Whether steps are wanted. Ask before making one, which takes time. */
  public boolean isExplaining() {
    return explaining;
  }

  public void step(Step step) {
    steps.add(step);
  }

  /** Counts a set of elements or a loop that is tried as a figure, and gives its number from 1. */
  public long countTry() {
    return ++tries;
  }

  public long tries() {
    return tries;
  }

  public List<Answer> answers() {
    return Collections.unmodifiableList(answers);
  }

  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }
}
