package flyspot.app.labs.internal.drawings;

import flyspot.app.labs.Mark;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Verification;
import java.util.List;
import java.util.function.Function;

/** A lab's own way to give the 80 points that are not for the reset and the clock. */
public interface TableMarks {
  /**
   * What a drawing has right.
   *
   * @param share of the points for a sound reset and clock that it earns
   * @param rightPart of the table, by which the reset and the clock are judged
   */
  record Earned(List<Mark.Item> items, double share, StateTable rightPart) {}

  /** The prover checks the drawing against any table. What stays undecided joins the doubts. */
  Earned earned(Verification whole, Function<StateTable, Verification> prover, List<String> doubts);
}
