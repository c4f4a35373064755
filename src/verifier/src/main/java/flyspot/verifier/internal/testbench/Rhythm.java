package flyspot.verifier.internal.testbench;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.wiring.Layout;
import java.util.List;

/**
 * How a bench's Clock parts beat. They must all beat alike; then a tick without an edge changes
 * nothing, and only the first level matters.
 */
record Rhythm(boolean ticks, boolean startsHigh) {
  private record Beat(long high, long low, long phase) {
    static Beat of(Component clock) {
      long high = clock.number("highDuration", 1, 1, Integer.MAX_VALUE);
      long low = clock.number("lowDuration", 1, 1, Integer.MAX_VALUE);
      return new Beat(high, low, Math.floorMod(clock.bits("phaseOffset", 0), high + low));
    }
  }

  static Rhythm of(Design design) {
    List<Component> clocks = design.clocks().stream().filter(Layout.of(design)::matters).toList();
    if (clocks.isEmpty()) {
      return new Rhythm(false, false);
    }
    Beat beat = Beat.of(clocks.get(0));
    for (Component clock : clocks) {
      if (!Beat.of(clock).equals(beat)) {
        throw clock.fault("beats unlike ", clocks.get(0).place(), "; a bench has only one clock");
      }
    }
    return new Rhythm(true, beat.phase >= beat.low);
  }
}
