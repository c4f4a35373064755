package flyspot.app.labs.internal.course.detector;

import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.table.StateTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A student's own detector for lab 2. Its rule for corners is not ours, which changes the machine,
 * and it gives each event as a code of the student's own, which changes the outputs.
 */
final class DetectorTask {
  static final List<String> OUTPUTS = List.of("E4", "E3", "E2", "E1", "E0");

  private static final List<String> EVENTS = StateTable.extremalDetector().outputs();
  private static final List<StateTable.Row> ROWS = StateTable.extremalDetector().rows();

  private final Corners corners;
  private final Map<String, String> codes = new TreeMap<>();

  /** Which of two runs that meet only at a corner touch. */
  enum Corners {
    NONE("A corner is never enough: runs that meet only there do not touch."),
    RISING(
        "They also touch at a corner if the run of this column is the upper one, as in `/`, but not"
            + " if it is the lower one."),
    FALLING(
        "They also touch at a corner if the run of this column is the lower one, as in `\\`, but not"
            + " if it is the upper one.");

    private final String rule;

    Corners(String rule) {
      this.rule = rule;
    }
  }

  DetectorTask(Task task) {
    Random random = task.random();
    corners = Corners.values()[random.nextInt(Corners.values().length)];
    List<String> all =
        IntStream.range(1, 1 << OUTPUTS.size())
            .mapToObj(code -> Integer.toBinaryString(code | 1 << OUTPUTS.size()).substring(1))
            .collect(Collectors.toCollection(ArrayList::new));
    do {
      Collections.shuffle(all, random);
    } while (!outputsDiffer(all.subList(0, EVENTS.size())));
    EVENTS.forEach(event -> codes.put(event, all.get(EVENTS.indexOf(event))));
  }

  StateTable table() {
    List<StateTable.Row> rows = ROWS.stream().map(this::varied).toList();
    return new StateTable(List.of("g_prev", "g_cur"), OUTPUTS, "WHITE", rows);
  }

  /** For the handout. */
  Map<String, String> blanks() {
    Map<String, String> blanks = new TreeMap<>(codes);
    blanks.put("corners", corners.rule);
    return blanks;
  }

  /** Each event's outputs, by its letter. */
  String codeOf(String event) {
    return Objects.requireNonNull(codes.get(event));
  }

  Corners corners() {
    return corners;
  }

  // The ink changes columns from one row to the next in these four rows, and in no other.
  private StateTable.Row varied(StateTable.Row row) {
    String step = row.from() + " " + row.inputs();
    if (corners != Corners.RISING && (step.equals("NEW 10") || step.equals("GAP_PREV 10"))) {
      return coded(row, "OLD", row.from().equals("NEW") ? "Q" : "V");
    }
    if (corners != Corners.FALLING && (step.equals("OLD 01") || step.equals("GAP_CUR 01"))) {
      return coded(row, "NEW", row.from().equals("OLD") ? "R" : "V");
    }
    int event = row.outputs().indexOf('1');
    return coded(row, row.to(), event < 0 ? "" : EVENTS.get(event));
  }

  private StateTable.Row coded(StateTable.Row row, String next, String event) {
    String code = codes.getOrDefault(event, "0".repeat(OUTPUTS.size()));
    return new StateTable.Row(row.inputs(), row.from(), next, code);
  }

  /** So that all have as much to draw: no two outputs are alike, and each shows 2 or 3 events. */
  private static boolean outputsDiffer(List<String> codes) {
    return IntStream.range(0, OUTPUTS.size())
            .mapToObj(bit -> codes.stream().map(code -> code.substring(bit, bit + 1)).toList())
            .filter(column -> List.of(2, 3).contains(Collections.frequency(column, "1")))
            .distinct()
            .count()
        == OUTPUTS.size();
  }
}
