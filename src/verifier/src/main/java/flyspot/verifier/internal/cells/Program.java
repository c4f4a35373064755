package flyspot.verifier.internal.cells;

import flyspot.verifier.internal.cells.Word.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Some formulas as numbered steps. Each step comes after its operands, and stands once. */
public final class Program {
  /** One word, with the numbers of the steps that are its operands. */
  public static final class Step {
    public final Word word;
    public final Op op;
    public final long mask;

    /** The number of its terminal, if it has one. */
    public final int terminal;

    /** Nobody changes the array. */
    public final int[] operands;

    /** The first three operands; the last one again where there are fewer. */
    public final int a;

    public final int b;
    public final int c;

    private Step(Word word, int[] operands) {
      this.word = word;
      this.operands = operands;
      op = word.op();
      mask = Word.mask(word.width());
      terminal = word.hasTerminal() ? word.terminal().number() : -1;
      a = operands.length > 0 ? operands[0] : 0;
      b = operands.length > 1 ? operands[1] : a;
      c = operands.length > 2 ? operands[2] : b;
    }
  }

  private final Step[] steps;
  private final int[] results;
  private final boolean isWide;

  public Program(List<Word> formulas) {
    IdentityHashMap<Word, Integer> numbers = new IdentityHashMap<>();
    List<Step> listed = new ArrayList<>();
    results = new int[formulas.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = list(formulas.get(i), numbers, listed);
    }
    steps = listed.toArray(new Step[0]);
    int widest = 0;
    for (Step step : steps) {
      widest = Math.max(widest, step.word.width());
    }
    isWide = widest > Long.SIZE;
  }

  /** Nobody changes the array. */
  public Step[] steps() {
    return steps;
  }

  /** The step that gives one of the formulas. */
  public int result(int formula) {
    return results[formula];
  }

  /** Whether a step has more than 64 bits. */
  public boolean isWide() {
    return isWide;
  }

  /** By terminal, the bits that are read. */
  public long[] reads(int terminalCount) {
    long[] bits = new long[terminalCount];
    for (Step step : steps) {
      if (step.terminal >= 0) {
        bits[step.terminal] |= step.mask << step.word.number();
      }
    }
    return bits;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(Arrays.toString(results));
    for (Step step : steps) {
      text.append(List.of(step.op, step.word.width(), step.word.number(), step.terminal));
      text.append(Arrays.toString(step.operands));
    }
    return text.toString();
  }

  private static int list(Word word, IdentityHashMap<Word, Integer> numbers, List<Step> listed) {
    Integer known = numbers.get(word);
    if (known != null) {
      return known;
    }
    int[] operands = new int[word.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = list(word.operand(i), numbers, listed);
    }
    numbers.put(word, listed.size());
    listed.add(new Step(word, operands));
    return listed.size() - 1;
  }
}
