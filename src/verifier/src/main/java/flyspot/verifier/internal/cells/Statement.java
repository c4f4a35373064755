package flyspot.verifier.internal.cells;

import java.util.List;

/** Changes what a part remembers. A part's statements run in turn, and each sees those before. */
public sealed interface Statement permits Register, Ram {
  /** What it changes. */
  Terminal contents();

  Trigger trigger();

  /** What it needs to know each time that it runs. */
  List<Word> formulas();

  /** The formulas that can change the contents without the trigger. */
  List<Word> asynchronous();
}
