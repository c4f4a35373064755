package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import java.util.Arrays;
import java.util.Optional;

/**
 * The 74-series decoders, multiplexers, comparator, adder and ALU. Legs are listed from the lowest
 * bit.
 */
final class LogicChips {
  /** The segments that the 7447 lights for 0 to 15, with segment a as the lowest bit. */
  private static final int[] LIT = {
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7C, 0x07, 0x7F, 0x67, 0x58, 0x4C, 0x62, 0x69, 0x78, 0x00
  };

  private static final int BLANK = 15;
  private static final int ALL_LIT = 8;

  private LogicChips() {}

  static Optional<Part> of(Component part, Chip chip) {
    return Optional.ofNullable(
        switch (part.name()) {
          case "7442" -> oneOfTen(chip, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
          case "7443" -> oneOfTen(chip, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
          case "7444" -> oneOfTen(chip, 2, 6, 7, 5, 4, 12, 13, 15, 14, 10);
          case "7447" -> segmentDecoder(chip, part.version().isEvolution5());
          case "7485" -> comparator(chip);
          case "74138" -> oneOfEight(chip);
          case "74139" -> dualOneOfFour(chip);
          case "74151" -> eightWays(chip);
          case "74153" -> dualFourWays(chip);
          case "74157", "74158" -> quadTwoWays(chip, part.is("74158"));
          case "74181" -> alu(chip, part.version().isEvolution5());
          case "74283" -> adder(chip);
          default -> null;
        });
  }

  /** Each output goes low for its code. */
  private static Part oneOfTen(Chip chip, int... codes) {
    int[] inputs = {15, 14, 13, 12};
    int[] outputs = {1, 2, 3, 4, 5, 6, 7, 9, 10, 11};
    return signals -> {
      boolean isDefined =
          Arrays.stream(inputs).allMatch(leg -> Level.isDefined(chip.at(signals, leg)));
      int code = chip.number(signals, inputs);
      for (int i = 0; i < outputs.length; i++) {
        chip.drive(signals, outputs[i], isDefined ? Level.of(code != codes[i]) : FLOATING);
      }
    };
  }

  private static Part segmentDecoder(Chip chip, boolean passesBlankingOn) {
    int[] inputs = {7, 1, 2, 6};
    int[] segments = {13, 12, 11, 10, 9, 15, 14};
    int lampTest = 3;
    int blanking = 4;
    int rippleBlanking = 5;
    return signals -> {
      boolean floats = Arrays.stream(inputs).anyMatch(leg -> chip.at(signals, leg) == FLOATING);
      int digit = floats ? -1 : chip.number(signals, inputs);
      boolean hidesZero =
          digit == 0 && chip.isLow(signals, rippleBlanking) && !chip.isLow(signals, lampTest);
      if (hidesZero || chip.isLow(signals, blanking)) {
        digit = BLANK;
      } else if (chip.isLow(signals, lampTest)) {
        digit = ALL_LIT;
      }
      for (int i = 0; i < segments.length; i++) {
        chip.drive(signals, segments[i], digit < 0 ? FLOATING : ~LIT[digit] >> i & 1);
      }
      if (passesBlankingOn) {
        chip.drive(signals, blanking, hidesZero ? LOW : FLOATING);
      }
    };
  }

  private static Part comparator(Chip chip) {
    return signals -> {
      int order = chip.number(signals, 10, 12, 13, 15) - chip.number(signals, 9, 11, 14, 1);
      boolean lessIn = chip.isHigh(signals, 2);
      boolean equalIn = chip.isHigh(signals, 3);
      boolean greaterIn = chip.isHigh(signals, 4);
      chip.drive(signals, 5, Level.of(order == 0 ? !equalIn && !lessIn : order > 0));
      chip.drive(signals, 6, Level.of(order == 0 && equalIn));
      chip.drive(signals, 7, Level.of(order == 0 ? !equalIn && !greaterIn : order < 0));
    };
  }

  private static Part oneOfEight(Chip chip) {
    return signals -> {
      boolean on = chip.isHigh(signals, 6) && chip.isLow(signals, 4) && chip.isLow(signals, 5);
      int chosen = on ? 1 << chip.number(signals, 1, 2, 3) : 0;
      chip.driveNumber(signals, ~chosen, 15, 14, 13, 12, 11, 10, 9, 7);
    };
  }

  private static Part dualOneOfFour(Chip chip) {
    return signals -> {
      int first = chip.isLow(signals, 1) ? 1 << chip.number(signals, 2, 3) : 0;
      int second = chip.isLow(signals, 15) ? 1 << chip.number(signals, 14, 13) : 0;
      chip.driveNumber(signals, ~first, 4, 5, 6, 7);
      chip.driveNumber(signals, ~second, 12, 11, 10, 9);
    };
  }

  private static Part eightWays(Chip chip) {
    int[] data = {4, 3, 2, 1, 15, 14, 13, 12};
    return signals -> {
      boolean high =
          !chip.isHigh(signals, 7) && chip.isHigh(signals, data[chip.number(signals, 11, 10, 9)]);
      chip.drive(signals, 5, Level.of(high));
      chip.drive(signals, 6, Level.of(!high));
    };
  }

  private static Part dualFourWays(Chip chip) {
    int[] first = {6, 5, 4, 3};
    int[] second = {10, 11, 12, 13};
    return signals -> {
      int way = chip.number(signals, 14, 2);
      chip.drive(
          signals, 7, Level.of(!chip.isHigh(signals, 1) && chip.isHigh(signals, first[way])));
      chip.drive(
          signals, 9, Level.of(!chip.isHigh(signals, 15) && chip.isHigh(signals, second[way])));
    };
  }

  private static Part quadTwoWays(Chip chip, boolean inverts) {
    int[][] ways = {{2, 5, 11, 14}, {3, 6, 10, 13}};
    return signals -> {
      int chosen =
          chip.isHigh(signals, 15) ? 0 : chip.number(signals, ways[chip.number(signals, 1)]);
      chip.driveNumber(signals, inverts ? ~chosen : chosen, 4, 7, 9, 12);
    };
  }

  /**
   * The select legs choose two terms of A and B, which are added, or in logic mode compared bit by
   * bit. Carries are active low. Only since 5.0 is "A = B" the data sheet's open collector.
   */
  private static Part alu(Chip chip, boolean hasOpenCollector) {
    int all = 15;
    return signals -> {
      int a = chip.number(signals, 2, 23, 21, 19);
      int b = chip.number(signals, 1, 22, 20, 18);
      int propagate =
          a | (chip.isHigh(signals, 6) ? b : 0) | (chip.isHigh(signals, 5) ? b ^ all : 0);
      int generate = (chip.isHigh(signals, 4) ? a & ~b : 0) | (chip.isHigh(signals, 3) ? a & b : 0);
      int sum = propagate + generate + (chip.isHigh(signals, 7) ? 0 : 1);
      int result = all & (chip.isHigh(signals, 8) ? ~(propagate ^ generate) : sum);
      chip.driveNumber(signals, result, 9, 10, 11, 13);
      chip.drive(
          signals, 14, hasOpenCollector ? (result == all ? FLOATING : LOW) : Level.of(a == b));
      chip.drive(signals, 15, Level.of(generate != 0));
      chip.drive(signals, 16, Level.of(sum <= all));
      chip.drive(signals, 17, Level.of(propagate + generate >= all));
    };
  }

  private static Part adder(Chip chip) {
    return signals -> {
      int sum = chip.number(signals, 5, 3, 14, 12) + chip.number(signals, 6, 2, 15, 11);
      chip.driveNumber(signals, sum + chip.number(signals, 7), 4, 1, 13, 10, 9);
    };
  }
}
