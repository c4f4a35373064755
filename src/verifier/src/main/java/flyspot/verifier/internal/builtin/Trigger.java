package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.List;

/** The clock and clear ports of a memory part. */
final class Trigger {
  private final int[] clock;
  private final int[] clear;
  private final int lastClock;
  private final int active;
  private final boolean onLevel;

  Trigger(Component part, Site site, Point clockAt, Point clearAt) {
    boolean mayLatch = part.is("D Flip-Flop") || part.is("S-R Flip-Flop") || part.is("Register");
    String kind =
        mayLatch
            ? part.choice("trigger", "rising", "falling", "high", "low")
            : part.choice("trigger", "rising", "falling");
    clock = site.input(clockAt, 1);
    clear = site.input(clearAt, 1);
    lastClock = site.cells(1)[0];
    active = kind.equals("rising") || kind.equals("high") ? HIGH : LOW;
    onLevel = kind.equals("high") || kind.equals("low");
  }

  /** Whether the part acts now. Ask once in every evaluation. */
  boolean fires(Signals signals) {
    int before = signals.get(lastClock);
    int now = signals.get(clock);
    signals.store(lastClock, now);
    return now == active && (onLevel || before == (active ^ 1));
  }

  boolean clears(Signals signals) {
    return signals.get(clear) == HIGH;
  }

  /** The nets that wake the part: a latch also follows its data. */
  int[][] watched(List<int[]> data, int[]... asynchronous) {
    List<int[]> nets = new ArrayList<>(List.of(clock, clear));
    nets.addAll(List.of(asynchronous));
    nets.addAll(onLevel ? data : List.of());
    return nets.toArray(int[][]::new);
  }
}
