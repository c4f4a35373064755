package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.PRESET;

import flyspot.verifier.internal.circ.Component;
import java.util.ArrayList;
import java.util.List;

/** The clock, clear and preset ports of a memory part. */
final class Trigger {
  private final int[] clock;
  private final int[] clear;
  private final int[] preset;
  private final int lastClock;
  private final int active;
  private final int forcing;
  private final boolean onLevel;

  Trigger(Component part, Site site) {
    boolean mayLatch = part.name().matches("[DS].* Flip-Flop|Register|RAM");
    clock = site.input(CLOCK);
    clear = site.input(CLEAR);
    preset = site.input(PRESET);
    lastClock = site.cells(1)[0];
    String kind = "high";
    if (clock.length > 0) {
      kind =
          mayLatch
              ? part.choice("trigger", "rising", "falling", "high", "low")
              : part.choice("trigger", "rising", "falling");
    }
    active = kind.equals("rising") || kind.equals("high") ? HIGH : LOW;
    onLevel = kind.equals("high") || kind.equals("low");
    forcing = part.version().isIta() && part.flag("NegatePresetClear", false) ? LOW : HIGH;
  }

  /** Whether the part acts now, as one with no clock always does. Ask once in every evaluation. */
  boolean fires(Signals signals) {
    int before = signals.get(lastClock);
    int now = clock.length == 0 ? active : signals.get(clock);
    signals.store(lastClock, now);
    return now == active && (onLevel || before == (active ^ 1));
  }

  boolean clears(Signals signals) {
    return signals.get(clear) == forcing;
  }

  boolean presets(Signals signals) {
    return signals.get(preset) == forcing;
  }

  /** The nets that wake the part: a latch also follows its data. */
  int[][] watched(List<int[]> data, int[]... asynchronous) {
    List<int[]> nets = new ArrayList<>(List.of(clock, clear, preset));
    nets.addAll(List.of(asynchronous));
    nets.addAll(onLevel ? data : List.of());
    return nets.toArray(int[][]::new);
  }
}
