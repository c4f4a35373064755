package flyspot.kernel.table;

import flyspot.kernel.table.StateTable.Row;
import flyspot.kernel.table.StateTable.Step;

/** A row of a table as bit masks, with its line in the file if it has one. */
record Rule(long inputs, long caredInputs, boolean hasDontCares, Step step, int line) {
  static Rule of(Row row, int line) {
    Step step = new Step(row.to(), ones(row.outputs()), cared(row.outputs()));
    return new Rule(
        ones(row.inputs()), cared(row.inputs()), row.inputs().contains("-"), step, line);
  }

  boolean covers(long inputBits) {
    return (inputBits & caredInputs) == inputs;
  }

  /** Whether some input falls under both rules and they ask for different things. */
  boolean contradicts(Rule other) {
    if (((inputs ^ other.inputs) & caredInputs & other.caredInputs) != 0) {
      return false;
    }
    Step theirs = other.step;
    boolean nextAgrees =
        step.next().equals(theirs.next())
            || step.next().equals(StateTable.ANY)
            || theirs.next().equals(StateTable.ANY);
    return !nextAgrees
        || ((step.outputs() ^ theirs.outputs()) & step.cared() & theirs.cared()) != 0;
  }

  private static long ones(String cube) {
    return Long.parseLong("0" + cube.replace('-', '0'), 2);
  }

  private static long cared(String cube) {
    return ones(cube.replace('0', '1'));
  }
}
