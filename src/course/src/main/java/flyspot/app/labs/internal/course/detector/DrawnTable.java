package flyspot.app.labs.internal.course.detector;

import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Row;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * A task's table with the outputs that a drawing really gives.
 *
 * @param floating the places of outputs that were ever undefined; the table leaves them open
 * @param hasRightStates false if one row gives now these outputs and now those, so that no such
 *     table exists
 */
record DrawnTable(StateTable table, BitSet floating, boolean hasRightStates) {
  /** Corrects the table by one counterexample after another. Each row may change once. */
  static DrawnTable of(StateTable wanted, Function<StateTable, Verification> prover) {
    List<Row> rows = new ArrayList<>(wanted.rows());
    BitSet floating = new BitSet();
    BitSet corrected = new BitSet();
    while (true) {
      rows.replaceAll(row -> with(row, masked(row.outputs(), floating)));
      StateTable table =
          new StateTable(wanted.inputs(), wanted.outputs(), wanted.resetState(), rows);
      Verification proof = prover.apply(table);
      if (proof.counterexample().isEmpty()) {
        return new DrawnTable(table, floating, proof.verdict() == Verdict.EQUIVALENT);
      }
      Counterexample.Clock last = proof.counterexample().orElseThrow().last();
      int known = floating.cardinality();
      for (int place = 0; place < last.actual().length(); place++) {
        if ("01".indexOf(last.actual().charAt(place)) < 0) {
          floating.set(place);
        }
      }
      if (floating.cardinality() == known) {
        int row =
            rows.stream()
                .map(r -> r.from() + r.inputs())
                .toList()
                .indexOf(last.state() + last.inputs());
        if (row < 0 || corrected.get(row)) {
          return new DrawnTable(table, floating, false);
        }
        corrected.set(row);
        rows.set(row, with(rows.get(row), last.actual()));
      }
    }
  }

  /** The outputs with don't-cares at some places. */
  static String masked(String outputs, BitSet places) {
    StringBuilder bits = new StringBuilder(outputs);
    places.stream().forEach(place -> bits.setCharAt(place, '-'));
    return bits.toString();
  }

  private static Row with(Row row, String outputs) {
    return new Row(row.inputs(), row.from(), row.to(), outputs);
  }
}
