package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Level;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The 74-series flip-flops, registers, shift registers and counters. */
final class RegisterChips {
  /** The legs of one flip-flop; a D flip-flop has the same for J and K. */
  private record Legs(int clock, int preset, int clear, int j, int k, int output, int inverse) {}

  private RegisterChips() {}

  static Optional<Part> of(String name, Chip chip) {
    return Optional.ofNullable(
        switch (name) {
          case "7474" ->
              both(
                  flipFlop(chip, HIGH, new Legs(3, 4, 1, 2, 2, 5, 6)),
                  flipFlop(chip, HIGH, new Legs(11, 10, 13, 12, 12, 9, 8)));
          case "7476" ->
              both(
                  flipFlop(chip, LOW, new Legs(1, 2, 3, 4, 15, 14, 13)),
                  flipFlop(chip, LOW, new Legs(5, 6, 7, 9, 12, 11, 10)));
          case "74173" -> busRegister(chip);
          case "74175" -> quadRegister(chip);
          case "74273", "74377" -> octalRegister(chip, name.equals("74273"));
          case "74164" -> serialToParallel(chip);
          case "74165" -> parallelToSerial(chip);
          case "74166" -> clockedParallelToSerial(chip);
          case "74194" -> twoWayShifter(chip);
          case "74299" -> busShifter(chip);
          case "7493" -> rippleCounter(chip);
          case "74161", "74163" -> counter(chip, name.equals("74161"));
          case "74192" -> upDownCounter(chip, 9);
          case "74193" -> upDownCounter(chip, 15);
          default -> null;
        });
  }

  private static Part both(Part first, Part second) {
    return signals -> {
      first.evaluate(signals);
      second.evaluate(signals);
    };
  }

  private static Part flipFlop(Chip chip, int edgeTo, Legs legs) {
    Predicate<Signals> edge = chip.edge(legs.clock, edgeTo);
    int state = chip.cells(1)[0];
    return signals -> {
      boolean fires = edge.test(signals);
      boolean presets = chip.isLow(signals, legs.preset);
      int level = signals.get(state);
      int j = chip.level(signals, legs.j);
      int k = chip.level(signals, legs.k);
      if (chip.isLow(signals, legs.clear)) {
        level = presets ? FLOATING : LOW;
      } else if (presets) {
        level = HIGH;
      } else if (fires && (legs.j == legs.k || (j != k && Level.isDefined(j | k)))) {
        level = j;
      } else if (fires && j == HIGH && k == HIGH) {
        level = Level.not(level);
      }
      signals.store(state, level);
      chip.drive(signals, legs.output, level);
      chip.drive(signals, legs.inverse, Level.not(level));
    };
  }

  private static Part quadRegister(Chip chip) {
    Predicate<Signals> edge = chip.edge(9, HIGH);
    int[] cells = chip.cells(4);
    int[] inverses = {3, 6, 11, 14};
    return signals -> {
      boolean fires = edge.test(signals);
      if (chip.isLow(signals, 1)) {
        signals.storeNumber(cells, 0);
      } else if (fires) {
        load(chip, signals, cells, 4, 5, 12, 13);
      }
      chip.driveCopy(signals, cells, 2, 7, 10, 15);
      for (int bit = 0; bit < cells.length; bit++) {
        chip.drive(signals, inverses[bit], Level.not(signals.get(cells[bit])));
      }
    };
  }

  /** It follows its clock only while it may load. */
  private static Part busRegister(Chip chip) {
    Predicate<Signals> edge = chip.edge(7, HIGH);
    int[] cells = chip.cells(4);
    return signals -> {
      if (chip.isHigh(signals, 15)) {
        signals.storeNumber(cells, 0);
      } else if (chip.isLow(signals, 9) && chip.isLow(signals, 10) && edge.test(signals)) {
        load(chip, signals, cells, 14, 13, 12, 11);
      }
      driveBus(chip, signals, chip.isLow(signals, 1) && chip.isLow(signals, 2), cells, 3, 4, 5, 6);
    };
  }

  /** Leg 1 either clears or enables. */
  private static Part octalRegister(Chip chip, boolean hasClear) {
    Predicate<Signals> edge = chip.edge(11, HIGH);
    int[] cells = chip.cells(8);
    return signals -> {
      boolean fires = edge.test(signals);
      if (hasClear && chip.isLow(signals, 1)) {
        signals.storeNumber(cells, 0);
      } else if (fires && (hasClear || chip.isLow(signals, 1))) {
        load(chip, signals, cells, 3, 4, 7, 8, 13, 14, 17, 18);
      }
      chip.driveCopy(signals, cells, 2, 5, 6, 9, 12, 15, 16, 19);
    };
  }

  private static Part serialToParallel(Chip chip) {
    Predicate<Signals> edge = chip.edge(8, HIGH);
    int[] cells = chip.cells(8);
    int[] outputs = {3, 4, 5, 6, 10, 11, 12, 13};
    return signals -> {
      boolean fires = edge.test(signals);
      if (chip.isLow(signals, 9)) {
        signals.storeNumber(cells, 0);
      } else if (fires) {
        load(chip, signals, cells, outputs);
        shiftUp(signals, cells, Level.of(chip.isHigh(signals, 1) && chip.isHigh(signals, 2)));
      }
      chip.driveCopy(signals, cells, outputs);
    };
  }

  private static Part parallelToSerial(Chip chip) {
    Predicate<Signals> edge = chip.edge(2, HIGH);
    int[] cells = chip.cells(8);
    return signals -> {
      boolean fires = edge.test(signals);
      if (chip.isLow(signals, 1)) {
        load(chip, signals, cells, 11, 12, 13, 14, 3, 4, 5, 6);
      } else if (fires && chip.isLow(signals, 15)) {
        shiftUp(signals, cells, chip.level(signals, 10));
      }
      chip.drive(signals, 9, signals.get(cells[7]));
      chip.drive(signals, 7, Level.not(signals.get(cells[7])));
    };
  }

  private static Part clockedParallelToSerial(Chip chip) {
    Predicate<Signals> edge = chip.edge(7, HIGH);
    int[] cells = chip.cells(8);
    return signals -> {
      boolean fires = edge.test(signals) && !chip.isHigh(signals, 6);
      if (chip.isLow(signals, 9)) {
        signals.storeNumber(cells, 0);
      } else if (fires && chip.isLow(signals, 15)) {
        load(chip, signals, cells, 2, 3, 4, 5, 10, 11, 12, 14);
      } else if (fires && chip.isHigh(signals, 15)) {
        shiftUp(signals, cells, chip.level(signals, 1));
      }
      chip.drive(signals, 13, signals.get(cells[7]));
    };
  }

  /** It does not follow its clock while it is cleared. */
  private static Part twoWayShifter(Chip chip) {
    Predicate<Signals> edge = chip.edge(11, HIGH);
    int[] cells = chip.cells(4);
    int[] reversed = {cells[3], cells[2], cells[1], cells[0]};
    return signals -> {
      if (chip.isLow(signals, 1)) {
        signals.storeNumber(cells, 0);
      } else if (edge.test(signals)) {
        switch (chip.number(signals, 9, 10)) {
          case 1 -> shiftUp(signals, cells, chip.level(signals, 2));
          case 2 -> shiftUp(signals, reversed, chip.level(signals, 7));
          case 3 -> load(chip, signals, cells, 3, 4, 5, 6);
          default -> {}
        }
      }
      chip.driveCopy(signals, cells, 15, 14, 13, 12);
    };
  }

  /** As the 74194, but eight bits wide, and it loads through the legs that show its contents. */
  private static Part busShifter(Chip chip) {
    Predicate<Signals> edge = chip.edge(12, HIGH);
    int[] cells = chip.cells(8);
    int[] reversed = IntStream.range(0, 8).map(bit -> cells[7 - bit]).toArray();
    int[] bus = {7, 13, 6, 14, 5, 15, 4, 16};
    return signals -> {
      if (chip.isLow(signals, 9)) {
        signals.storeNumber(cells, 0);
      } else if (edge.test(signals)) {
        switch (chip.number(signals, 1, 19)) {
          case 1 -> shiftUp(signals, cells, chip.level(signals, 11));
          case 2 -> shiftUp(signals, reversed, chip.level(signals, 18));
          case 3 -> load(chip, signals, cells, bus);
          default -> {}
        }
      }
      chip.drive(signals, 8, signals.get(cells[0]));
      chip.drive(signals, 17, signals.get(cells[7]));
      boolean isEnabled = chip.isLow(signals, 2) && chip.isLow(signals, 3);
      boolean mayLoad = !chip.isLow(signals, 1) && !chip.isLow(signals, 19);
      driveBus(chip, signals, isEnabled && !mayLoad, cells, bus);
    };
  }

  /** One stage on its own clock, and three on another. */
  private static Part rippleCounter(Chip chip) {
    Predicate<Signals> firstEdge = chip.edge(14, LOW);
    Predicate<Signals> secondEdge = chip.edge(1, LOW);
    int[] cells = chip.cells(4);
    return signals -> {
      long count = signals.number(cells) ^ (firstEdge.test(signals) ? 1 : 0);
      count += secondEdge.test(signals) ? 2 : 0;
      signals.storeNumber(cells, chip.isHigh(signals, 2) && chip.isHigh(signals, 3) ? 0 : count);
      chip.driveCopy(signals, cells, 12, 9, 8, 11);
    };
  }

  /** An open leg for clear or load counts as low. */
  private static Part counter(Chip chip, boolean clearsAtOnce) {
    Predicate<Signals> edge = chip.edge(2, HIGH);
    int[] cells = chip.cells(4);
    return signals -> {
      boolean fires = edge.test(signals);
      if (sum(chip, signals, 1) == 0 && (fires || clearsAtOnce)) {
        signals.storeNumber(cells, 0);
      } else if (fires && sum(chip, signals, 9) == 0) {
        signals.storeNumber(cells, sum(chip, signals, 3, 4, 5, 6));
      } else if (fires && chip.isHigh(signals, 7) && chip.isHigh(signals, 10)) {
        signals.storeNumber(cells, signals.number(cells) + 1);
      }
      chip.driveCopy(signals, cells, 14, 13, 12, 11);
      chip.drive(
          signals, 15, Chip.and(chip.at(signals, 10), Level.of(signals.number(cells) == 15)));
    };
  }

  /** One clock counts while the other stays high. Carry and borrow are kept between their edges. */
  private static Part upDownCounter(Chip chip, int max) {
    int[] cells = chip.cells(4);
    int[] lastClocks = chip.cells(2);
    int[] overflows = chip.cells(2);
    int[] clocks = {5, 4};
    return signals -> {
      long count = signals.number(cells);
      long overflow = signals.number(overflows);
      for (int way = 0; way < 2; way++) {
        int before = signals.get(lastClocks[way]);
        int now = chip.level(signals, clocks[way]);
        boolean otherIsHigh =
            signals.get(lastClocks[1 - way]) == HIGH && chip.isHigh(signals, clocks[1 - way]);
        if (otherIsHigh && before == LOW && now == HIGH) {
          count = way == 0 ? (count >= max ? 0 : count + 1) : (count == 0 ? max : count - 1);
          overflow = 0;
        } else if (otherIsHigh && before == HIGH && now == LOW) {
          overflow = count == (way == 0 ? max : 0) ? 1L << way : 0;
        }
      }
      if (chip.isHigh(signals, 14) || chip.isLow(signals, 11)) {
        int given = sum(chip, signals, 15, 1, 10, 9);
        count = chip.isHigh(signals, 14) || given > max ? 0 : given;
        overflow = 0;
      }
      load(chip, signals, lastClocks, clocks);
      signals.storeNumber(cells, count);
      signals.storeNumber(overflows, overflow);
      chip.driveCopy(signals, cells, 3, 2, 6, 7);
      chip.driveNumber(signals, (int) ~overflow, 12, 13);
    };
  }

  /** The number at some legs as Logisim adds it up: an undefined bit is -1, and an open one 0. */
  private static int sum(Chip chip, Signals signals, int... legs) {
    int sum = 0;
    for (int bit = 0; bit < legs.length; bit++) {
      int level = chip.at(signals, legs[bit]);
      sum += (Level.isDefined(level) ? level : (level == Chip.OPEN ? 0 : -1)) << bit;
    }
    return sum;
  }

  private static void load(Chip chip, Signals signals, int[] cells, int... legs) {
    for (int bit = 0; bit < cells.length; bit++) {
      signals.store(cells[bit], chip.level(signals, legs[bit]));
    }
  }

  private static void driveBus(Chip chip, Signals signals, boolean isOn, int[] cells, int... legs) {
    for (int bit = 0; bit < legs.length; bit++) {
      chip.drive(signals, legs[bit], isOn ? signals.get(cells[bit]) : FLOATING);
    }
  }

  private static void shiftUp(Signals signals, int[] cells, int entering) {
    for (int bit = cells.length - 1; bit >= 0; bit--) {
      signals.store(cells[bit], bit == 0 ? entering : signals.get(cells[bit - 1]));
    }
  }
}
