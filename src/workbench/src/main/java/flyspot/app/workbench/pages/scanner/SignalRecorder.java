package flyspot.app.workbench.pages.scanner;

import flyspot.kernel.sim.Signal;
import flyspot.kernel.sim.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the values of signals after every clock. */
final class SignalRecorder implements Simulation.Observer {
  private final List<Signal> signals;
  private final List<int[]> clocks = new ArrayList<>();

  SignalRecorder(List<Signal> signals) {
    this.signals = signals;
  }

  @Override
  public void settled(long nanos) {
    int[] values = new int[signals.size()];
    Arrays.setAll(values, i -> (int) signals.get(i).value().getAsLong());
    clocks.add(values);
  }

  /** The latest values of each signal, under its name without the scope. */
  Map<String, int[]> last(int count) {
    List<int[]> latest = clocks.subList(clocks.size() - count, clocks.size());
    Map<String, int[]> byName = new LinkedHashMap<>();
    for (int i = 0; i < signals.size(); i++) {
      int column = i;
      String name = signals.get(i).name();
      byName.put(
          name.substring(name.lastIndexOf('.') + 1),
          latest.stream().mapToInt(values -> values[column]).toArray());
    }
    return byName;
  }
}
