package flyspot.verifier.internal.parts;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.ports.Port.Role;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The 74-series decoders, multiplexers, comparator, adder and ALU. */
final class LogicChips {
  /** The segments that the 7447 lights for 0 to 15, with segment a as the lowest bit. */
  private static final int[] LIT = {
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7C, 0x07, 0x7F, 0x67, 0x58, 0x4C, 0x62, 0x69, 0x78, 0x00
  };

  private static final int BLANK = 15;

  private static final int ALL_LIT = 8;

  private static final int[] TEN_OUTPUTS = {1, 2, 3, 4, 5, 6, 7, 9, 10, 11};
  private static final int[] SEGMENTS = {13, 12, 11, 10, 9, 15, 14};
  private static final int BLANKING = 4;

  private LogicChips() {}

  static @Nullable Chip named(String name, Version version) {
    boolean since5 = version.isEvolution5();
    return switch (name) {
      case "7442" -> oneOfTen(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
      case "7443" -> oneOfTen(3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
      case "7444" -> oneOfTen(2, 6, 7, 5, 4, 12, 13, 15, 14, 10);
      case "7447" -> {
        Chip chip =
            new Chip(16, legs -> segmentDecoder(legs, since5), SEGMENTS).slow(3).otherSince5();
        yield since5 ? chip.with(Role.READS_AND_DRIVES, BLANKING).pullingUp(BLANKING) : chip;
      }
      case "7485" -> new Chip(16, LogicChips::comparator, 5, 6, 7);
      case "74138" -> new Chip(16, LogicChips::oneOfEight, 7, 9, 10, 11, 12, 13, 14, 15);
      case "74139" -> new Chip(16, LogicChips::dualOneOfFour, 4, 5, 6, 7, 9, 10, 11, 12);
      case "74151" -> new Chip(16, LogicChips::eightWays, 5, 6);
      case "74153" -> new Chip(16, LogicChips::dualFourWays, 7, 9).tall(80);
      case "74157", "74158" ->
          new Chip(16, legs -> quadTwoWays(legs, name.equals("74158")), 4, 7, 9, 12);
      case "74181" ->
          new Chip(24, legs -> alu(legs, since5), 9, 10, 11, 13, 15, 16, 17)
              .with(since5 ? Role.MAY_DRIVE : Role.DRIVES, 14)
              .otherSince5();
      case "74283" -> new Chip(16, LogicChips::adder, 1, 4, 9, 10, 13);
      default -> null;
    };
  }

  /** Each output goes low for its code. */
  private static Chip oneOfTen(int... codes) {
    Consumer<Legs> inside =
        legs -> {
          Levels code = legs.at(15, 14, 13, 12);
          for (int i = 0; i < codes.length; i++) {
            legs.drive(
                Levels.FLOATING.unless(code.isDefined(), Levels.of(code.high().is(codes[i]).not())),
                TEN_OUTPUTS[i]);
          }
        };
    return new Chip(16, inside, TEN_OUTPUTS);
  }

  private static void segmentDecoder(Legs legs, boolean passesBlankingOn) {
    int[] inputs = {7, 1, 2, 6};
    Word floats = legs.at(inputs).floating().and(legs.undefinedWires(inputs)).any();
    Word testsLamps = legs.low(3);
    Word hidesZero = legs.high(inputs).is(0).andNot(floats).and(legs.low(5)).andNot(testsLamps);
    Word isBlank = hidesZero.or(legs.low(BLANKING));
    Word digit =
        legs.site.named(
            "digit", legs.high(inputs).unless(testsLamps, ALL_LIT).unless(isBlank, BLANK));
    Levels dark = Levels.of(digit.lookUp(SEGMENTS.length, LIT).not());
    legs.drive(dark.unless(floats.andNot(isBlank.or(testsLamps)), Levels.FLOATING), SEGMENTS);
    if (passesBlankingOn) {
      legs.driveInput(Levels.FLOATING.unless(hidesZero, Levels.LOW), BLANKING);
    }
  }

  private static void comparator(Legs legs) {
    Word a = legs.high(10, 12, 13, 15);
    Word b = legs.high(9, 11, 14, 1);
    Word lessIn = legs.high(2);
    Word equalIn = legs.high(3);
    Word greaterIn = legs.high(4);
    Word areEqual = a.is(b);
    legs.drive(b.isBelow(a, false).or(areEqual.andNot(equalIn.or(lessIn))), 5);
    legs.drive(areEqual.and(equalIn), 6);
    legs.drive(a.isBelow(b, false).or(areEqual.andNot(equalIn.or(greaterIn))), 7);
  }

  private static void oneOfEight(Legs legs) {
    lowerOne(
        legs,
        legs.high(6).and(legs.low(4)).and(legs.low(5)),
        legs.high(1, 2, 3),
        15,
        14,
        13,
        12,
        11,
        10,
        9,
        7);
  }

  private static void dualOneOfFour(Legs legs) {
    lowerOne(legs, legs.low(1), legs.high(2, 3), 4, 5, 6, 7);
    lowerOne(legs, legs.low(15), legs.high(14, 13), 12, 11, 10, 9);
  }

  private static void lowerOne(Legs legs, Word isOn, Word way, int... outputs) {
    for (int i = 0; i < outputs.length; i++) {
      legs.drive(isOn.and(way.is(i)).not(), outputs[i]);
    }
  }

  private static void eightWays(Legs legs) {
    Word chosen =
        chosen(legs, legs.high(11, 10, 9), 4, 3, 2, 1, 15, 14, 13, 12).andNot(legs.high(7));
    legs.drive(chosen, 5);
    legs.drive(chosen.not(), 6);
  }

  private static void dualFourWays(Legs legs) {
    Word way = legs.high(14, 2);
    legs.drive(chosen(legs, way, 6, 5, 4, 3).andNot(legs.high(1)), 7);
    legs.drive(chosen(legs, way, 10, 11, 12, 13).andNot(legs.high(15)), 9);
  }

  private static void quadTwoWays(Legs legs, boolean inverts) {
    for (int[] section : new int[][] {{2, 3, 4}, {5, 6, 7}, {11, 10, 9}, {14, 13, 12}}) {
      Word chosen = chosen(legs, legs.high(1), section[0], section[1]).andNot(legs.high(15));
      legs.drive(inverts ? chosen.not() : chosen, section[2]);
    }
  }

  private static Word chosen(Legs legs, Word way, int... inputs) {
    return way.select(IntStream.of(inputs).mapToObj(legs::high).toList());
  }

  /**
   * The select legs choose two terms of A and B, which are added, or in logic mode compared bit by
   * bit. Carries are active low. Only since 5.0 is "A = B" the data sheet's open collector.
   */
  private static void alu(Legs legs, boolean hasOpenCollector) {
    Word a = legs.high(2, 23, 21, 19);
    Word b = legs.high(1, 22, 20, 18);
    Word propagate =
        legs.site.named("propagate", a.or(b.and(legs.high(6))).or(b.not().and(legs.high(5))));
    Word generate =
        legs.site.named("generate", a.andNot(b).and(legs.high(4)).or(a.and(b).and(legs.high(3))));
    Word sum = propagate.resized(5).plus(generate.resized(5), legs.high(7).not());
    Word result = sum.resized(4).unless(legs.high(8), propagate.xor(generate).not());
    legs.drive(result, 9, 10, 11, 13);
    legs.drive(hasOpenCollector ? Levels.LOW.releasing(result.is(-1)) : Levels.of(a.is(b)), 14);
    legs.drive(generate.any(), 15);
    legs.drive(sum.sign().not(), 16);
    legs.drive(propagate.resized(5).plus(generate.resized(5), Word.TRUE).sign(), 17);
  }

  private static void adder(Legs legs) {
    Word a = legs.high(5, 3, 14, 12).resized(5);
    Word b = legs.high(6, 2, 15, 11).resized(5);
    legs.drive(legs.site.named("sum", a.plus(b, legs.high(7))), 4, 1, 13, 10, 9);
  }
}
