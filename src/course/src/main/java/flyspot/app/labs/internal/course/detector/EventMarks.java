package flyspot.app.labs.internal.course.detector;

import static flyspot.app.labs.internal.course.detector.DrawnTable.masked;

import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.drawings.TableMarks;
import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Row;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a student's own detector. How far a slip spreads depends on the codes and the rule
 * for corners that the key gave, so each kind of slip has a price of its own: a wrong event, a dead
 * output, outputs out of order, a code where none is due, and a wrong next state.
 */
final class EventMarks implements TableMarks {
  private static final double PROOF_POINTS = 12;
  private static final double WAY_POINTS = 4;
  private static final double SHARE_WITH_WRONG_STATES = 0.5;
  private static final double SHARE_WITH_STRAY_CODE = 0.8;

  // As for two events that change places, since under some keys that is the same drawing.
  private static final double SHARE_OUT_OF_ORDER = 0.6;

  private static final List<String> EVENTS = StateTable.extremalDetector().outputs();
  private static final List<String> OUTPUTS = DetectorTask.OUTPUTS;
  private static final String ZEROS = "0".repeat(OUTPUTS.size());

  /** The inputs of a shortest way to each event. None passes a corner, so they suit every task. */
  private static final Map<String, String> WAYS =
      Map.of("Q", "01 00", "R", "10 00", "V", "11 00", "W", "11 10 11", "U", "11 01 11");

  private final DetectorTask task;
  private final StateTable table;

  /** A share of an item's points, and why. */
  private record Credit(double share, String remark) {}

  EventMarks(DetectorTask task) {
    this.task = task;
    table = task.table();
  }

  @Override
  public Earned earned(
      Verification whole, Function<StateTable, Verification> prover, List<String> doubts) {
    if (whole.checks().get(CheckKind.TABLE) == Verdict.EQUIVALENT) {
      Credit all = new Credit(1, "proved");
      return earned(event -> all, all, table);
    }
    Function<StateTable, Verification> ofRows =
        part -> {
          Verification proof = prover.apply(part.withSkippedChecks(List.of("reset", "clock")));
          if (proof.verdict() == Verdict.UNDECIDED) {
            doubts.add(proof.summary());
          }
          return proof;
        };
    DrawnTable drawn = DrawnTable.of(table, ofRows);
    if (drawn.hasRightStates() && sortedColumns(drawn.table()).equals(sortedColumns(table))) {
      Credit mixed = new Credit(SHARE_OUT_OF_ORDER, "the outputs are right, but in another order");
      return earned(event -> mixed, mixed, drawn.table());
    }
    // An output may also be dead only because its events are missing, so the better reading holds.
    return Stream.of(drawn.floating(), deadIn(drawn))
        .distinct()
        .map(dead -> without(dead, drawn, ofRows))
        .max(Comparator.comparingDouble(Earned::share))
        .orElseThrow();
  }

  private static Earned earned(Function<String, Credit> proofs, Credit ways, StateTable judged) {
    List<Mark.Item> items = new ArrayList<>();
    EVENTS.forEach(event -> items.add(item("event " + event, PROOF_POINTS, proofs.apply(event))));
    items.add(item("events", WAY_POINTS * EVENTS.size(), ways));
    double score = items.stream().mapToDouble(Mark.Item::score).sum();
    return new Earned(items, score / items.stream().mapToDouble(Mark.Item::points).sum(), judged);
  }

  /** Judges by the other outputs. Each dead one costs as much as an event. */
  private Earned without(BitSet dead, DrawnTable drawn, Function<StateTable, Verification> prover) {
    List<String> reached =
        EVENTS.stream()
            .filter(event -> prover.apply(wayTo(event, dead)).verdict() == Verdict.EQUIVALENT)
            .toList();
    double counted = Math.max(0, reached.size() - dead.cardinality());
    double live = counted / Math.max(1, reached.size());
    String names = dead.stream().mapToObj(OUTPUTS::get).collect(Collectors.joining(", "));
    String loss = dead.isEmpty() ? "" : "floating, constant or inverted: " + names + "; otherwise ";
    if (dead.cardinality() == OUTPUTS.size()) {
      Credit none = new Credit(0, "every output is floating, constant or inverted");
      return earned(event -> none, none, table);
    }
    String ways =
        reached.size() + " of " + EVENTS.size() + " are right on the shortest way from reset";
    return earned(
        event -> {
          Credit own =
              reached.contains(event)
                  ? proofOf(event, dead, drawn)
                  : new Credit(0, event + " is wrong on the inputs " + WAYS.get(event));
          return new Credit(live * own.share, loss + own.remark);
        },
        new Credit(counted / EVENTS.size(), loss + ways),
        drawn.table());
  }

  private Credit proofOf(String event, BitSet dead, DrawnTable drawn) {
    if (!drawn.hasRightStates()) {
      return new Credit(SHARE_WITH_WRONG_STATES, "a transition leads to a wrong state");
    }
    return wrongRow(task.codeOf(event), dead, drawn)
        .map(place -> new Credit(0, "the code of " + event + " should come " + place))
        .or(
            () ->
                wrongRow(ZEROS, dead, drawn)
                    .map(
                        place -> new Credit(SHARE_WITH_STRAY_CODE, "no code should come " + place)))
        .orElse(new Credit(1, "proved"));
  }

  /** The first of the rows with this code in which the drawing gives another. */
  private Optional<String> wrongRow(String code, BitSet dead, DrawnTable drawn) {
    return IntStream.range(0, table.rows().size())
        .filter(i -> table.rows().get(i).outputs().equals(code))
        .mapToObj(drawn.table().rows()::get)
        .filter(row -> !masked(row.outputs(), dead).equals(masked(code, dead)))
        .map(row -> "in state " + row.from() + " with inputs " + row.inputs())
        .findFirst();
  }

  /** The outputs that float, never change or are inverted. */
  private BitSet deadIn(DrawnTable drawn) {
    BitSet dead = (BitSet) drawn.floating().clone();
    for (int place = 0; drawn.hasRightStates() && place < OUTPUTS.size(); place++) {
      String given = column(drawn.table(), place);
      String inverse = column(table, place).replace('0', 'x').replace('1', '0').replace('x', '1');
      if (given.matches("0+|1+") || given.equals(inverse)) {
        dead.set(place);
      }
    }
    return dead;
  }

  /** A table of that one way: zeros, and the event's code at the last clock. */
  private StateTable wayTo(String event, BitSet dead) {
    String[] inputs = Objects.requireNonNull(WAYS.get(event)).split(" ", -1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < inputs.length; i++) {
      String code = i + 1 == inputs.length ? task.codeOf(event) : ZEROS;
      rows.add(new Row(inputs[i], "S" + i, "S" + (i + 1), masked(code, dead)));
    }
    return new StateTable(table.inputs(), OUTPUTS, "S0", rows);
  }

  private static List<String> sortedColumns(StateTable table) {
    return IntStream.range(0, OUTPUTS.size())
        .mapToObj(place -> column(table, place))
        .sorted()
        .toList();
  }

  private static String column(StateTable table, int place) {
    return table.rows().stream()
        .map(row -> row.outputs().substring(place, place + 1))
        .collect(Collectors.joining());
  }

  private static Mark.Item item(String name, double points, Credit credit) {
    return new Mark.Item(name, credit.share * points, points, credit.remark);
  }
}
