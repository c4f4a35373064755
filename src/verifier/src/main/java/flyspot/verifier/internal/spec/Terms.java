package flyspot.verifier.internal.spec;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.finding.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How much of a specification is demanded.
 *
 * @param when a {@link Condition} on the inputs
 * @param outputs buses, bits or slices; empty for all
 * @param freePowerOn whether, with no reset, an output counts only once it is written
 */
public record Terms(Optional<String> when, List<String> outputs, boolean freePowerOn) {
  public static final Terms ALL = new Terms(Optional.empty(), List.of(), false);

  private static final Pattern SLICE = Pattern.compile("(.+)\\[(\\d{1,4})(?::(\\d{1,4}))?]");

  public Terms withWhen(String condition) {
    return new Terms(Optional.of(condition), outputs, freePowerOn);
  }

  public Terms withOutputs(List<String> names) {
    return new Terms(when, List.copyOf(names), freePowerOn);
  }

  public Terms withFreePowerOn() {
    return new Terms(when, outputs, true);
  }

  /** The places of the demanded outputs among all, in order. */
  List<Integer> placesAmong(List<String> all) {
    BitSet places = new BitSet();
    places.set(0, outputs.isEmpty() ? all.size() : 0);
    SignalNames names = new SignalNames(all);
    for (String output : outputs) {
      Matcher slice = SLICE.matcher(output.strip());
      boolean isSlice = slice.matches();
      List<Integer> found = new ArrayList<>();
      names
          .bitsOf(isSlice ? slice.group(1) : output.strip())
          .ifPresent(bits -> found.addAll(bits.values()));
      if (isSlice && !found.isEmpty()) {
        int high = Integer.parseInt(slice.group(2));
        int low = slice.group(3) == null ? high : Integer.parseInt(slice.group(3));
        found.retainAll(SignalNames.slice(names.bitsOf(slice.group(1)).orElseThrow(), high, low));
      }
      if (found.isEmpty()) {
        throw Kind.UNKNOWN_OUTPUT.of(output, names).refusal();
      }
      found.forEach(places::set);
    }
    return places.stream().boxed().toList();
  }

  /** The table without the columns of the other outputs. */
  StateTable narrowed(StateTable table) {
    if (outputs.isEmpty()) {
      return table;
    }
    List<Integer> kept = placesAmong(table.outputs());
    List<StateTable.Row> rows =
        table.rows().stream()
            .map(r -> new StateTable.Row(r.inputs(), r.from(), r.to(), letters(r.outputs(), kept)))
            .toList();
    List<String> names = kept.stream().map(table.outputs()::get).toList();
    return new StateTable(table.inputs(), names, table.resetState(), rows)
        .withSkippedChecks(table.skippedChecks());
  }

  static String letters(String all, List<Integer> places) {
    return places.stream().map(at -> all.substring(at, at + 1)).collect(Collectors.joining());
  }
}
