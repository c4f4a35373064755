package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.PRESET;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.circ.Component;
import java.util.ArrayList;
import java.util.List;

/** The clock, clear and preset ports of a memory part. */
final class Clocking {
  final int[] clock;
  final int[] clear;
  final int[] preset;
  private final int active;
  private final int forcing;
  private final boolean onLevel;

  Clocking(Translation.Place place) {
    Component part = place.part();
    clock = place.site().input(CLOCK);
    clear = place.site().input(CLEAR);
    preset = place.site().input(PRESET);
    String kind =
        clock.length == 0 ? "high" : part.choice("trigger", "rising", "falling", "high", "low");
    active = Level.of(kind.equals("rising") || kind.equals("high"));
    onLevel = !kind.endsWith("ing");
    forcing = Level.of(!(part.version().isIta() && part.flag("NegatePresetClear", false)));
  }

  /** Whether a chip select switches the part off. Logisim-ITA lets its level be chosen. */
  static int deselects(Logic now, Component part, int[] select) {
    boolean whenHigh = part.version().isIta() && part.choice("Select", "high", "low").equals("low");
    return now.is(now.get(select), Level.of(whenHigh));
  }

  int fires(Logic now) {
    return clock.length == 0 ? Aig.TRUE : firesAfter(now, now.before(clock[0]));
  }

  int firesAfter(Logic now, Bit lastClock) {
    return now.aig.and(
        now.is(now.get(clock), active), onLevel ? Aig.TRUE : now.is(lastClock, active ^ 1));
  }

  /** Whether the part fires and the port is not low. The port is read only if it may fire. */
  int firesWith(Logic now, int[] enable) {
    return fires(now) == Aig.FALSE
        ? Aig.FALSE
        : now.aig.and(fires(now), Aig.not(now.isLow(enable)));
  }

  int clears(Logic now) {
    return now.is(now.get(clear), forcing);
  }

  int presets(Logic now) {
    return now.is(now.get(preset), forcing);
  }

  /** Applies preset and clear, where the condition holds. */
  void force(Logic now, int condition, int[] cells) {
    now.storeIf(now.aig.and(condition, presets(now)), cells, bit -> Bit.HIGH);
    now.storeIf(now.aig.and(condition, clears(now)), cells, bit -> Bit.LOW);
  }

  /** The nets that wake the part: a latch also follows its data. */
  List<int[]> watched(int[]... data) {
    List<int[]> nets = new ArrayList<>(List.of(clock, clear, preset));
    nets.addAll(onLevel ? List.of(data) : List.of());
    return nets;
  }
}
