package flyspot.app.internal.papers;

import java.util.List;
import java.util.function.Supplier;

/** What came of one paper's experiments. */
public record Rerun(List<Trial> trials, List<Illustration> illustrations) {
  /**
   * The figures from one set of samples.
   *
   * @param samples what they are, and how they differ from the paper's
   * @param note why our figures differ, or nothing
   */
  public record Trial(String samples, List<Row> rows, String note) {}

  /** A picture, which is drawn only if a page is made. */
  public record Illustration(String caption, Supplier<String> svg) {}
}
