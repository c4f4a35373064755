package flyspot.verifier.internal.cells;

import java.util.ArrayList;
import java.util.List;

/** A memory of many words, whose bits are always defined. Clearing it comes before any write. */
public final class Ram implements Statement {
  /** Changes some bits of one word, at the trigger. */
  public record Write(Word condition, Word address, int firstBit, Word data) {}

  private final Terminal.Words words;
  private final Trigger trigger;
  private final Word clears;
  private final List<Write> writes = new ArrayList<>();

  Ram(Terminal.Words words, Trigger trigger, Word clears) {
    this.words = words;
    this.trigger = trigger;
    this.clears = clears;
  }

  /** A statement before this one reads the old contents, and all else the new. */
  public Word read(Word address) {
    return Word.read(words, address);
  }

  public void write(Word condition, Word address, int firstBit, Word data) {
    if (!trigger.fires().and(condition).isAlwaysZero()) {
      writes.add(new Write(condition, address, firstBit, data));
    }
  }

  public Word clears() {
    return clears;
  }

  public List<Write> writes() {
    return writes;
  }

  @Override
  public Terminal.Words contents() {
    return words;
  }

  @Override
  public Trigger trigger() {
    return trigger;
  }

  /** Whether it is cleared; then for each write whether it happens, its address and its data. */
  @Override
  public List<Word> formulas() {
    List<Word> formulas = new ArrayList<>(List.of(clears));
    for (Write write : writes) {
      formulas.addAll(List.of(trigger.fires().and(write.condition), write.address, write.data));
    }
    return formulas;
  }

  @Override
  public List<Word> asynchronous() {
    return List.of(clears);
  }
}
