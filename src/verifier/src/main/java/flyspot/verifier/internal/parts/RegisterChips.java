package flyspot.verifier.internal.parts;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Trigger;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.ports.Port.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The 74-series flip-flops, registers, shift registers and counters. */
final class RegisterChips {
  private static final int[] OCTAL_OUTPUTS = {2, 5, 6, 9, 12, 15, 16, 19};
  private static final int[] PARALLEL_OUTPUTS = {3, 4, 5, 6, 10, 11, 12, 13};
  private static final int[] BUS = {7, 13, 6, 14, 5, 15, 4, 16};

  /** The legs of one flip-flop besides its clock; a D flip-flop has the same for J and K. */
  private record Half(int preset, int clear, int j, int k, int output, int inverse) {}

  private RegisterChips() {}

  static @Nullable Chip named(String name) {
    return switch (name) {
      case "7474" -> new Chip(14, RegisterChips::dFlipFlops, 5, 6, 8, 9).slow(8);
      case "7476" -> new Chip(16, RegisterChips::jkFlipFlops, 10, 11, 13, 14).slow(8).otherSince5();
      case "74173" -> new Chip(16, RegisterChips::busRegister, 3, 4, 5, 6).tristate().otherSince5();
      case "74175" -> new Chip(16, RegisterChips::quadRegister, 2, 3, 6, 7, 10, 11, 14, 15).slow(8);
      case "74273", "74377" ->
          new Chip(20, legs -> octalRegister(legs, name.equals("74273")), OCTAL_OUTPUTS)
              .tall(80)
              .slow(8);
      case "74164" ->
          new Chip(14, RegisterChips::serialToParallel)
              .with(Role.READS_AND_DRIVES, PARALLEL_OUTPUTS)
              .slow(4);
      case "74165" -> new Chip(16, RegisterChips::parallelToSerial, 7, 9).slow(4);
      case "74166" -> new Chip(16, RegisterChips::clockedParallelToSerial, 13).slow(4);
      case "74194" -> new Chip(16, RegisterChips::twoWayShifter, 12, 13, 14, 15);
      case "74299" ->
          new Chip(20, RegisterChips::busShifter, 8, 17).with(Role.READS_AND_DRIVES, BUS);
      case "7493" ->
          new Chip(14, RegisterChips::rippleCounter, 8, 9, 11, 12)
              .without(4, 6, 7, 13)
              .poweredAt(10, 5)
              .slow(4)
              .otherSince5();
      case "74161", "74163" ->
          new Chip(16, legs -> counter(legs, name.equals("74161")), 11, 12, 13, 14, 15);
      case "74192", "74193" ->
          new Chip(
                  16,
                  legs -> upDownCounter(legs, name.equals("74192") ? 9 : 15),
                  2,
                  3,
                  6,
                  7,
                  12,
                  13)
              .slow(4);
      default -> null;
    };
  }

  private static void dFlipFlops(Legs legs) {
    flipFlop(legs, legs.rising(3), new Half(4, 1, 2, 2, 5, 6));
    flipFlop(legs, legs.rising(11), new Half(10, 13, 12, 12, 9, 8));
  }

  private static void jkFlipFlops(Legs legs) {
    flipFlop(legs, legs.falling(1), new Half(2, 3, 4, 15, 14, 13));
    flipFlop(legs, legs.falling(5), new Half(6, 7, 9, 12, 11, 10));
  }

  private static void flipFlop(Legs legs, Trigger trigger, Half half) {
    Register state =
        legs.site
            .register("state", 1, trigger)
            .force(legs.low(half.clear).and(legs.low(half.preset)), Levels.FLOATING)
            .force(legs.low(half.clear), Levels.LOW)
            .force(legs.low(half.preset), Levels.HIGH);
    Levels j = legs.at(half.j);
    Levels k = legs.at(half.k);
    if (half.j == half.k) {
      state.load(Word.TRUE, j);
    } else {
      state
          .load(Levels.xor(List.of(j, k)).high(), j)
          .load(j.high().and(k.high()), state.levels().inverse());
    }
    legs.drive(state.levels(), half.output);
    legs.drive(state.levels().inverse(), half.inverse);
  }

  private static Register cleared(Legs legs, int width, Trigger trigger, Word clears) {
    return legs.site.register("value", width, trigger).force(clears, Levels.LOW);
  }

  private static void quadRegister(Legs legs) {
    Register value =
        cleared(legs, 4, legs.rising(9), legs.low(1)).load(Word.TRUE, legs.at(4, 5, 12, 13));
    legs.drive(value.levels(), 2, 7, 10, 15);
    legs.drive(value.levels().inverse(), 3, 6, 11, 14);
  }

  /** It follows its clock only while it may load. */
  private static void busRegister(Legs legs) {
    Word mayLoad = legs.low(9).and(legs.low(10));
    Register value = cleared(legs, 4, legs.rising(7, mayLoad.andNot(legs.high(15))), legs.high(15));
    value.load(mayLoad, legs.at(14, 13, 12, 11));
    legs.drive(Levels.FLOATING.unless(legs.low(1).and(legs.low(2)), value.levels()), 3, 4, 5, 6);
  }

  /** Leg 1 either clears or enables. */
  private static void octalRegister(Legs legs, boolean hasClear) {
    Register value = cleared(legs, 8, legs.rising(11), hasClear ? legs.low(1) : Word.FALSE);
    value.load(hasClear ? Word.TRUE : legs.low(1), legs.at(3, 4, 7, 8, 13, 14, 17, 18));
    legs.drive(value.levels(), OCTAL_OUTPUTS);
  }

  /** Logisim's model shifts what is on its output wires. */
  private static void serialToParallel(Legs legs) {
    Register value = cleared(legs, 8, legs.rising(8), legs.low(9));
    value.load(
        Word.TRUE, legs.at(PARALLEL_OUTPUTS).shiftedUp(Levels.of(legs.high(1).and(legs.high(2)))));
    legs.drive(value.levels(), PARALLEL_OUTPUTS);
  }

  private static void parallelToSerial(Legs legs) {
    Register value =
        legs.site
            .register("value", 8, legs.rising(2))
            .force(legs.low(1), legs.at(11, 12, 13, 14, 3, 4, 5, 6));
    value.load(legs.low(15), value.levels().shiftedUp(legs.at(10)));
    legs.drive(value.levels().bit(7), 9);
    legs.drive(value.levels().bit(7).inverse(), 7);
  }

  private static void clockedParallelToSerial(Legs legs) {
    Register value = cleared(legs, 8, legs.rising(7), legs.low(9));
    value.load(legs.low(15).andNot(legs.high(6)), legs.at(2, 3, 4, 5, 10, 11, 12, 14));
    value.load(legs.high(15).andNot(legs.high(6)), value.levels().shiftedUp(legs.at(1)));
    legs.drive(value.levels().bit(7), 13);
  }

  private static void twoWayShifter(Legs legs) {
    legs.drive(
        shifter(legs, 11, legs.low(1), legs.high(9, 10), legs.at(2, 7), legs.at(3, 4, 5, 6)),
        15,
        14,
        13,
        12);
  }

  /** As the 74194, but eight bits wide, and it loads through the legs that show its contents. */
  private static void busShifter(Legs legs) {
    Levels value = shifter(legs, 12, legs.low(9), legs.high(1, 19), legs.at(11, 18), legs.at(BUS));
    Word shows = legs.low(2).and(legs.low(3)).and(legs.low(1).or(legs.low(19)));
    legs.drive(value.bit(0), 8);
    legs.drive(value.bit(7), 17);
    legs.drive(Levels.FLOATING.unless(shows, value), BUS);
  }

  /** It does not follow its clock while it is cleared. The two ends are the serial inputs. */
  private static Levels shifter(
      Legs legs, int clock, Word clears, Word mode, Levels ends, Levels parallel) {
    int width = parallel.width();
    Register value = cleared(legs, width, legs.rising(clock, clears.not()), clears);
    Levels upper = value.levels().map(bits -> bits.bits(1, width - 1));
    return value
        .load(mode.is(1), value.levels().shiftedUp(ends.bit(0)))
        .load(mode.is(2), Levels.join(List.of(upper, ends.bit(1))))
        .load(mode.is(3), parallel)
        .levels();
  }

  /** One stage on its own clock, and three on another. */
  private static void rippleCounter(Legs legs) {
    Word clears = legs.high(2).and(legs.high(3));
    Register first = cleared(legs, 1, legs.falling(14), clears);
    Register others = cleared(legs, 3, legs.falling(1), clears);
    legs.drive(first.load(Word.TRUE, first.number().not()).number(), 12);
    legs.drive(others.load(Word.TRUE, others.number().plus(1)).number(), 9, 8, 11);
  }

  /** A leg for clear or load that has no wire counts as low. */
  private static void counter(Legs legs, boolean clearsAtOnce) {
    Word clears = sum(legs, 1).is(0);
    Register count = cleared(legs, 4, legs.rising(2), clearsAtOnce ? clears : Word.FALSE);
    count
        .load(clearsAtOnce ? Word.FALSE : clears, Levels.LOW)
        .load(sum(legs, 9).is(0), sum(legs, 3, 4, 5, 6))
        .load(legs.high(7).and(legs.high(10)), count.number().plus(1));
    legs.drive(count.number(), 14, 13, 12, 11);
    legs.drive(
        legs.isVoid(10)
            ? Levels.LOW
            : Levels.and(List.of(legs.at(10), Levels.of(count.number().is(-1)))),
        15);
  }

  /** One clock counts while the other stays high. Carry and borrow are kept between their edges. */
  private static void upDownCounter(Legs legs, int max) {
    Word upMay = legs.high(4).and(legs.earlier(4).high());
    Word downMay = legs.high(5).and(legs.earlier(5).high());
    Word up = upMay.and(legs.rising(5).fires());
    Word down = downMay.and(legs.rising(4).fires());
    Word isSet = legs.high(14).or(legs.low(11));
    Register overflows = cleared(legs, 2, Trigger.ALWAYS, isSet);
    Register count = cleared(legs, 4, Trigger.ALWAYS, legs.high(14));
    Word now = count.number();
    Word zero = Word.constant(0, 4);
    overflows
        .load(up.or(down), Levels.LOW)
        .load(upMay.and(legs.falling(5).fires()), Word.join(List.of(now.is(max), Word.FALSE)))
        .load(downMay.and(legs.falling(4).fires()), Word.join(List.of(Word.FALSE, now.is(0))));
    int[] inputs = {15, 1, 10, 9};
    Word given = legs.high(inputs).resized(5).minus(legs.undefinedWires(inputs).resized(5));
    count
        .force(
            legs.low(11),
            Levels.of(given.resized(4).unless(Word.constant(max, 5).isBelow(given, true), zero)))
        .load(up, zero.unless(now.isBelow(Word.constant(max, 4), false), now.plus(1)))
        .load(down, now.minus(1).unless(now.is(0), max));
    legs.drive(now, 3, 2, 6, 7);
    legs.drive(overflows.number().not(), 12, 13);
  }

  /** The number at some legs as Logisim adds it up: an undefined bit is -1, and a void one 0. */
  private static Word sum(Legs legs, int... inputs) {
    return legs.high(inputs).minus(legs.undefinedWires(inputs));
  }
}
