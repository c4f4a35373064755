package flyspot.kernel.table;

import flyspot.kernel.internal.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A Mealy machine as a table with don't-cares, as KISS2 writes it. Where inputs or outputs are a
 * number, the table's first column is the highest bit. Immutable.
 */
public final class StateTable {
  /** As a present state, every state; as a next state, one after which nothing is required. */
  public static final String ANY = "*";

  /** The most inputs, and the most outputs. */
  public static final int MAX_SIGNALS = 63;

  private static final int MAX_BYTES = 16 << 20;
  private static final Pattern NOT_IN_A_WORD = Pattern.compile("[\\h\\s#]");

  /** The comment by which a file lists its {@link #skippedChecks}. */
  static final String SKIP_COMMENT = "# skip-checks:";

  /** One line of the table. Inputs and outputs are made of 0, 1 and - for don't-care. */
  public record Row(String inputs, String from, String to, String outputs) {}

  /** What one clock must do: only the outputs set in {@code cared} are specified. */
  public record Step(String next, long outputs, long cared) {}

  private final List<String> inputs;
  private final List<String> outputs;
  private final String resetState;
  private final List<Row> rows;
  private final List<String> skippedChecks;
  private final Map<String, Rules> rulesByState = new LinkedHashMap<>();
  private final Rules rulesOfAllStates = new Rules();

  /** Rows that overlap must agree; {@link #parse} checks that for a file. */
  public StateTable(List<String> inputs, List<String> outputs, String resetState, List<Row> rows) {
    this(inputs, outputs, resetState, rows, List.of());
  }

  StateTable(
      List<String> inputs,
      List<String> outputs,
      String resetState,
      List<Row> rows,
      List<String> skippedChecks) {
    this.skippedChecks = List.copyOf(skippedChecks);
    this.inputs = List.copyOf(inputs);
    this.outputs = List.copyOf(outputs);
    this.resetState = resetState;
    this.rows = List.copyOf(rows);
    rulesOf(resetState);
    for (Row row : rows) {
      if (row.inputs.length() != inputs.size() || row.outputs.length() != outputs.size()) {
        throw new IllegalArgumentException(row + " does not fit the table's columns");
      }
      rulesOf(row.from).add(Rule.of(row, 0));
    }
    rows.forEach(row -> rulesOf(row.to));
  }

  /** The extremal-point detector: g_prev and g_cur in; Q, W, R, U and V out. */
  public static StateTable extremalDetector() {
    String name = "extremal.kiss2";
    return parse(name, InputFiles.decode(InputFiles.resource(StateTable.class, name)));
  }

  /** Reads a KISS2 file. */
  public static StateTable read(Path file) {
    return parse(file.toString(), InputFiles.text(file, MAX_BYTES));
  }

  /** Reads KISS2 text. The name is for messages. */
  public static StateTable parse(String name, String text) {
    return new Kiss2Reader(name).read(text);
  }

  /** The names of the inputs; i0, i1 and so on if the file gives none. */
  public List<String> inputs() {
    return inputs;
  }

  /** The names of the outputs; o0, o1 and so on if the file gives none. */
  public List<String> outputs() {
    return outputs;
  }

  /** All states, the reset state first. */
  public List<String> states() {
    return List.copyOf(rulesByState.keySet());
  }

  public String resetState() {
    return resetState;
  }

  public List<Row> rows() {
    return rows;
  }

  /** One clock from a state, or nothing if no row covers these inputs there. */
  public Optional<Step> step(String state, long inputBits) {
    Rules own = rulesByState.get(state);
    List<Rule> covering = own == null ? new ArrayList<>() : own.covering(inputBits);
    covering.addAll(rulesOfAllStates.covering(inputBits));
    return covering.stream().map(Rule::step).reduce(StateTable::both);
  }

  /** The checks of a proof, {@code reset} or {@code clock}, that this table does not ask for. */
  public List<String> skippedChecks() {
    return skippedChecks;
  }

  public StateTable withSkippedChecks(List<String> checks) {
    return checks.equals(skippedChecks)
        ? this
        : new StateTable(inputs, outputs, resetState, rows, checks);
  }

  /** A signal's name as a file writes it: one word, with _ for each space or #. */
  public static String asWord(String name) {
    return NOT_IN_A_WORD.matcher(name).replaceAll("_");
  }

  /** The table as the text of a KISS2 file. */
  public String toKiss2() {
    List<String> lines = new ArrayList<>();
    if (!skippedChecks.isEmpty()) {
      lines.add(SKIP_COMMENT + " " + words(skippedChecks));
    }
    lines.add(".i " + inputs.size());
    lines.add(".o " + outputs.size());
    lines.add(".ilb " + words(inputs));
    lines.add(".ob " + words(outputs));
    lines.add(".p " + rows.size());
    lines.add(".s " + rulesByState.size());
    lines.add(".r " + resetState);
    rows.forEach(row -> lines.add(String.join(" ", row.inputs, row.from, row.to, row.outputs)));
    return String.join("\n", lines) + "\n.e\n";
  }

  private static String words(List<String> names) {
    return String.join(" ", names.stream().map(StateTable::asWord).toList());
  }

  private Rules rulesOf(String state) {
    return state.equals(ANY)
        ? rulesOfAllStates
        : rulesByState.computeIfAbsent(state, unused -> new Rules());
  }

  private static Step both(Step a, Step b) {
    return new Step(a.next.equals(ANY) ? b.next : a.next, a.outputs | b.outputs, a.cared | b.cared);
  }
}
