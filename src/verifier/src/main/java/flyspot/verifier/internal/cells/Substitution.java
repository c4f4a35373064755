package flyspot.verifier.internal.cells;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** Replaces steps of formulas, and works out what is known then. What is not touched stays. */
public final class Substitution {
  private final UnaryOperator<Word> replacement;
  private final IdentityHashMap<Word, Word> done = new IdentityHashMap<>();

  /** The replacement gives back a word that it does not replace. */
  public Substitution(UnaryOperator<Word> replacement) {
    this.replacement = replacement;
  }

  public Word in(Word word) {
    Word result = done.get(word);
    if (result == null) {
      result = replacement.apply(word);
      if (result.isSameAs(word)) {
        List<Word> operands = word.operands().stream().map(this::in).toList();
        result = operands.equals(word.operands()) ? word : word.remade(word.width(), operands);
      }
      done.put(word, result);
    }
    return result;
  }
}
