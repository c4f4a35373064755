package flyspot.verifier.internal.testbench;

import flyspot.kernel.sim.VcdWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a test bench showed, beside the expected file that agrees with it longest. */
public final class BenchRun {
  /** The rows shown on either side of the first wrong one. */
  static final int NEIGHBOURS = 2;

  private static final long NANOS_PER_EDGE = 500;
  private static final int MAX_FAULTS = 4;

  /** Why the run ended. */
  public enum Ending {
    PASSED,
    WRONG_ROW,
    /** Before all the expected rows had come. A bench without a clock stops at once. */
    HALTED,
    OSCILLATES,
    CLOCK_LIMIT,
    /** Time or memory ran out while all rows were right. */
    UNDECIDED
  }

  /**
   * A row in hexadecimal, or bit by bit where a value is partly undefined.
   *
   * @param number from 1
   * @param expected empty past the end of the file
   * @param actual empty if the row never came
   * @param wrong the columns that differ, from 0
   */
  public record Row(int number, List<String> expected, List<String> actual, List<Integer> wrong) {}

  /** A row in bits, with the edges of the clock before it. */
  record Line(long edge, List<String> expected, List<String> actual) {}

  private final Ending ending;
  private final String limit;
  private final ExpectedRows file;
  private final List<String> columns;
  private final List<Line> lines;
  private final int agreed;
  private final long edges;

  BenchRun(
      Ending ending,
      String limit,
      ExpectedRows file,
      List<String> columns,
      List<Line> lines,
      int agreed,
      long edges) {
    this.ending = ending;
    this.limit = limit;
    this.file = file;
    this.columns = columns;
    this.lines = lines;
    this.agreed = agreed;
    this.edges = edges;
  }

  public Ending ending() {
    return ending;
  }

  public boolean passed() {
    return ending == Ending.PASSED;
  }

  public String expectedFile() {
    return file.name();
  }

  /** The output pins but {@code halt}, from top to bottom. */
  public List<String> columns() {
    return columns;
  }

  /** How many rows were right, from the first on. */
  public int rows() {
    return agreed;
  }

  /** How many clocks were begun. */
  public int clocks() {
    return (int) ((edges + 1) / 2);
  }

  /** The first row that is wrong or missing, with its neighbours. Empty if the bench passed. */
  public List<Row> around() {
    int end = passed() ? 0 : Math.min(lines.size(), agreed + NEIGHBOURS + 1);
    return IntStream.range(Math.max(0, agreed - NEIGHBOURS), end).mapToObj(this::row).toList();
  }

  /** The result and its ground in one line. */
  public String summary() {
    String soFar = agreed + " of " + file.size() + " rows";
    return switch (ending) {
      case PASSED -> "all " + agreed + " rows agree";
      case WRONG_ROW -> "in row " + (agreed + 1) + ", " + faultsOf(row(agreed));
      case HALTED -> "the bench stopped after " + soFar;
      case OSCILLATES -> "after " + soFar + " the circuit oscillates: a loop never settles";
      case CLOCK_LIMIT -> "only " + soFar + " came within the limit of " + clocks() + " clocks";
      case UNDECIDED -> limit + " after " + soFar;
    };
  }

  /** Waveforms of the rows that came, at 1 MHz. A floating output is z; an error is x. */
  public String toVcd() {
    StringBuilder text = new StringBuilder();
    VcdWriter vcd = new VcdWriter(text);
    List<Line> came = lines.stream().filter(line -> !line.actual.isEmpty()).toList();
    VcdWriter.Variable number = vcd.declare("row", Integer.SIZE);
    VcdWriter.Variable differs = vcd.declare("differs", 1);
    List<VcdWriter.Variable> variables = new ArrayList<>();
    for (String side : came.isEmpty() ? List.<String>of() : List.of("expected.", "actual.")) {
      for (int i = 0; i < columns.size(); i++) {
        variables.add(vcd.declare(side + columns.get(i), came.get(0).actual.get(i).length()));
      }
    }
    for (int index = 0; index < came.size(); index++) {
      Line line = came.get(index);
      long nanos = line.edge * NANOS_PER_EDGE;
      vcd.change(nanos, number, index + 1);
      vcd.change(nanos, differs, wrongIn(line.expected, line.actual).isEmpty() ? 0 : 1);
      for (int i = 0; i < columns.size(); i++) {
        vcd.change(
            nanos, variables.get(i), wave(line.expected.isEmpty() ? "-" : line.expected.get(i)));
        vcd.change(nanos, variables.get(columns.size() + i), wave(line.actual.get(i)));
      }
    }
    vcd.advanceTo((edges + 1) * NANOS_PER_EDGE);
    return text.toString();
  }

  static List<Integer> wrongIn(List<String> expected, List<String> actual) {
    return IntStream.range(0, Math.min(expected.size(), actual.size()))
        .filter(i -> !ExpectedRows.agree(expected.get(i), actual.get(i)))
        .boxed()
        .toList();
  }

  private Row row(int index) {
    Line line = lines.get(index);
    return new Row(
        index + 1,
        line.expected.stream().map(BenchRun::shown).toList(),
        line.actual.stream().map(BenchRun::shown).toList(),
        wrongIn(line.expected, line.actual));
  }

  private String faultsOf(Row row) {
    int more = row.wrong.size() - MAX_FAULTS;
    return row.wrong.stream()
        .limit(MAX_FAULTS)
        .map(
            i ->
                columns.get(i)
                    + " is "
                    + inWords(row.actual.get(i))
                    + " but should be "
                    + inWords(row.expected.get(i)))
        .collect(Collectors.joining("; ", "", more > 0 ? "; and " + more + " more" : ""));
  }

  private static String inWords(String value) {
    return value.equals("x") ? "floating (x)" : value.equals("E") ? "an error value (E)" : value;
  }

  private static String shown(String bits) {
    if (bits.length() > 1 && bits.matches("[01]+")) {
      String digits = new BigInteger(bits, 2).toString(16);
      return "0x" + "0".repeat((bits.length() + 3) / 4 - digits.length()) + digits;
    }
    return bits.chars().distinct().count() == 1 ? bits.substring(0, 1) : "0b" + bits;
  }

  private static String wave(String bits) {
    return bits.replace('x', 'z').replace('E', 'x').replace('-', 'x');
  }
}
