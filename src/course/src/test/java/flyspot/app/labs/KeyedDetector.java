package flyspot.app.labs;

import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Row;
import flyspot.testing.CircSketch;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A synthetic student who draws their own task of lab 2, with a flip-flop for each state. */
final class KeyedDetector {
  private static final Map<String, String> EXAMPLES =
      Map.of("Q", "NEW 00", "R", "OLD 00", "V", "BOTH 00", "W", "GAP_CUR 11", "U", "GAP_PREV 11");
  static final String NOTHING = "00000";

  private final Lab lab;
  private final StateTable table;
  private List<Row> rows;
  private UnaryOperator<String> edit = text -> text;

  KeyedDetector(int student) {
    lab = Course.lab("2").orElseThrow().forStudent("autumn", "s" + student);
    byte[] given = lab.starter().get().get("task.kiss2");
    table = StateTable.parse("task", new String(given, StandardCharsets.UTF_8));
    rows = table.rows();
  }

  String code(String event) {
    return table.rows().stream()
        .filter(row -> (row.from() + " " + row.inputs()).equals(EXAMPLES.get(event)))
        .findFirst()
        .orElseThrow()
        .outputs();
  }

  KeyedDetector withOutputs(UnaryOperator<String> slip) {
    return withRows(row -> new Row(row.inputs(), row.from(), row.to(), slip.apply(row.outputs())));
  }

  KeyedDetector withRow(Row wrong) {
    return withRows(
        row ->
            row.from().equals(wrong.from()) && row.inputs().equals(wrong.inputs()) ? wrong : row);
  }

  KeyedDetector without(String event) {
    return withOutputs(outputs -> outputs.equals(code(event)) ? NOTHING : outputs);
  }

  /** Cuts the first tunnel of a net off: that at its pin. */
  KeyedDetector withLoosePin(String net) {
    UnaryOperator<String> before = edit;
    edit =
        text ->
            before
                .apply(text)
                .replaceFirst(
                    "(?<=\"Tunnel\"><a name=\"label\" val=\")" + net + "\"", "loose" + net + "\"");
    return this;
  }

  Mark mark() {
    CircSketch sheet = new CircSketch("main").inputs("clk", "rst", "g_prev", "g_cur");
    sheet.outputs(table.outputs().toArray(String[]::new));
    List<String> others = table.states().subList(1, table.states().size());
    sheet.gate("NOR", table.resetState(), others.toArray(String[]::new));
    for (int i = 0; i < rows.size(); i++) {
      String cells = rows.get(i).inputs();
      sheet.gate(
          "AND",
          "row" + i,
          rows.get(i).from(),
          cells.startsWith("1") ? "g_prev" : "!g_prev",
          cells.endsWith("1") ? "g_cur" : "!g_cur");
    }
    sheet.gate("AND", "never", "g_cur", "!g_cur");
    for (String state : others) {
      sum(sheet, "next" + state, row -> row.to().equals(state)).flipFlop(state, "next" + state);
    }
    for (String output : table.outputs()) {
      sum(sheet, output, row -> row.outputs().charAt(table.outputs().indexOf(output)) == '1');
    }
    byte[] file = edit.apply(CircSketch.file("3.8.0", sheet)).getBytes(StandardCharsets.UTF_8);
    return Grader.mark(
        lab, new Submission("", "", List.of(new Submission.Entry("detector.circ", () -> file))));
  }

  private KeyedDetector withRows(UnaryOperator<Row> slip) {
    rows = rows.stream().map(slip).toList();
    return this;
  }

  private CircSketch sum(CircSketch sheet, String net, Predicate<Row> where) {
    List<String> terms = new ArrayList<>(List.of("never"));
    for (int i = 0; i < rows.size(); i++) {
      if (where.test(rows.get(i))) {
        terms.add("row" + i);
      }
    }
    return sheet.gate("OR", net, terms.toArray(String[]::new));
  }
}
