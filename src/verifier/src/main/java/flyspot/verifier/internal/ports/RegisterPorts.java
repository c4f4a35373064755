package flyspot.verifier.internal.ports;

import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.COUNT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.INVERSE;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.PRESET;
import static flyspot.verifier.internal.ports.PortName.STAGE_IN;
import static flyspot.verifier.internal.ports.PortName.STAGE_OUT;
import static flyspot.verifier.internal.ports.PortName.UP;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;

/**
 * The ports of flip-flops, registers, counters and the random generator, in each of their shapes.
 */
final class RegisterPorts {
  private RegisterPorts() {}

  static boolean list(Component part, PortList ports) {
    switch (part.name()) {
      case "D Flip-Flop", "T Flip-Flop" -> flipFlop(part, ports, false);
      case "J-K Flip-Flop", "S-R Flip-Flop" -> flipFlop(part, ports, true);
      case "Register" -> register(part, ports);
      case "Counter" -> counter(part, ports);
      case "Shift Register" -> shiftRegister(part, ports);
      case "Random" -> random(part, ports);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void flipFlop(Component part, PortList ports, boolean hasTwoInputs) {
    if (part.isClassic()) {
      classicFlipFlop(part, ports, hasTwoInputs);
      return;
    }
    ports.control(IN, -10, 10);
    if (hasTwoInputs) {
      ports.control(IN, -10, 30);
    }
    ports.control(CLOCK, -10, 50);
    ports.control(CLEAR, 20, 60);
    ports.control(PRESET, 20, 0);
    ports.output(OUT, 50, 10, 1);
    ports.output(INVERSE, 50, 50, 1);
  }

  /**
   * Logisim-ITA adds a larger box, other places for preset and clear, and a latch with no clock.
   */
  private static void classicFlipFlop(Component part, PortList ports, boolean hasTwoInputs) {
    boolean ita = part.version().isIta();
    boolean large = ita && part.flag("NewFFLayout", false);
    int left = large ? -60 : -40;
    int top = large ? -20 : -10;
    int bottom = large ? 60 : 30;
    int lastRow = large ? 40 : 20;
    if (hasTwoInputs) {
      ports.control(IN, left, lastRow - 20);
    }
    ports.control(IN, left, lastRow);
    if (!ita || !"latch".equals(part.attributes().get("trigger"))) {
      ports.control(CLOCK, left, hasTwoInputs && !large ? 10 : 0);
    }
    ports.output(OUT, 0, 0, 1);
    ports.output(INVERSE, 0, lastRow, 1);
    String places =
        ita ? part.choice("Pre/Clr Positions", "LEGACY", "ABOVE_BELOW", "BELOW_ABOVE") : "LEGACY";
    boolean allBelow = places.equals("LEGACY");
    int middle = left / 2;
    ports.control(
        CLEAR, allBelow ? middle + 10 : middle, places.equals("BELOW_ABOVE") ? top : bottom);
    ports.control(
        PRESET, allBelow ? middle - 10 : middle, places.equals("ABOVE_BELOW") ? top : bottom);
    if (ita ? part.flag("enable", true) : part.version().isOriginal()) {
      ports.control(ENABLE, allBelow ? middle : middle - 10, allBelow ? bottom : top);
    }
  }

  private static void register(Component part, PortList ports) {
    int width = part.width(8);
    if (!part.isClassic()) {
      ports.input(IN, 0, 30, width);
      ports.control(ENABLE, 0, 50);
      ports.control(CLOCK, 0, 70);
      ports.control(CLEAR, 30, 90);
      ports.output(OUT, 60, 30, width);
      return;
    }
    classicBox(part, ports);
    ports.control(ENABLE, -30, 10);
    if (part.version().isIta()) {
      ports.control(CHIP_SELECT, -30, -10);
    }
  }

  private static void counter(Component part, PortList ports) {
    int width = part.width(8);
    if (!part.isClassic()) {
      int dataRow = width == 1 ? 120 : 110;
      int right = 190 + (width - 8) / 5 * 10;
      ports.control(CLEAR, 0, 20);
      ports.control(LOAD, 0, 30);
      ports.control(UP, 0, 50);
      ports.control(ENABLE, 0, 70);
      ports.control(CLOCK, 0, 80);
      ports.input(IN, 0, dataRow, width);
      ports.output(OUT, right, dataRow, width);
      ports.output(CARRY_OUT, right, 50, 1);
      return;
    }
    boolean original = part.version().isOriginal();
    classicBox(part, ports);
    ports.control(LOAD, -30, -10);
    ports.control(original ? COUNT : ENABLE, -30, 10);
    ports.output(CARRY_OUT, 0, 10, 1);
    if (!original) {
      ports.control(UP, -20, -20);
    } else if (part.version().isIta() && part.choice("behavior", "old", "new").equals("new")) {
      ports.control(ENABLE, -20, -20);
    }
  }

  /** What the classic register and counter have in common. */
  private static void classicBox(Component part, PortList ports) {
    ports.input(IN, -30, 0, part.width(8));
    ports.control(CLOCK, -20, 20);
    ports.control(CLEAR, -10, 20);
    ports.output(OUT, 0, 0, part.width(8));
    if (part.version().isIta()) {
      ports.control(PRESET, -10, -20);
    }
  }

  private static void shiftRegister(Component part, PortList ports) {
    int width = part.width(1);
    int length = part.number("length", 8, 1, 64);
    boolean parallel = part.flag("parallel", true);
    boolean classic = part.isClassic();
    if (classic) {
      ports.control(ENABLE, 0, -10);
      ports.input(IN, 0, 0, width);
      ports.control(CLOCK, 0, 10);
      ports.control(CLEAR, 10, 20);
      boolean isLong = parallel || (part.version().isIta() && !part.version().isBefore(2, 15, 0));
      ports.output(OUT, isLong ? 20 + 10 * length : 30, 0, width);
    } else {
      ports.control(CLEAR, 0, 20);
      ports.control(ENABLE, 0, 40);
      ports.control(CLOCK, 0, 50);
      ports.input(IN, 0, 80, width);
      ports.output(OUT, 120, 70 + 20 * length, width);
    }
    if (parallel) {
      ports.input(LOAD, classic ? new Point(10, -20) : new Point(0, 30), 1);
      for (int stage = 0; stage < length; stage++) {
        Point at = classic ? new Point(20 + 10 * stage, -20) : new Point(0, 90 + 20 * stage);
        ports.input(STAGE_IN, at, width);
        // In the large shape, the last stage has only the serial output.
        if (classic || stage < length - 1) {
          ports.output(STAGE_OUT, classic ? at.plus(0, 40) : at.plus(120, 0), width);
        }
      }
    }
  }

  private static void random(Component part, PortList ports) {
    if (part.version().isOriginal()) {
      ports.control(CLOCK, -30, -10);
      ports.control(ENABLE, -30, 10);
      ports.control(CLEAR, -20, 20);
      ports.output(OUT, 0, 0, part.width(8));
    } else if (part.isClassic()) {
      ports.control(CLOCK, 10, 40);
      ports.control(ENABLE, 0, 30);
      ports.control(CLEAR, 30, 40);
      ports.output(OUT, 40, 20, part.width(8));
    } else {
      ports.control(CLOCK, 0, 50);
      ports.control(ENABLE, 0, 40);
      ports.control(CLEAR, 0, 30);
      ports.output(OUT, 80, 80, part.width(8));
    }
  }
}
