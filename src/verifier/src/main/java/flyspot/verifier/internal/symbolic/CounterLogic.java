package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.COUNT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.UP;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.builtin.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The counter. That of 2.7.1 has no enable, and counts down when "load" and "count" are both on.
 */
final class CounterLogic {
  private static final int DELAY = 8;

  private final boolean original;
  private final int[] max;
  private final String onGoal;
  private final Clocking clocking;
  private final int[] input;
  private final boolean inputIsVoid;
  private final int[] load;
  private final int[] count;
  private final int[] enable;
  private final int[] up;
  private final int[] value;

  private CounterLogic(Translation.Place place) {
    Site site = place.site();
    original = place.part().version().isOriginal();
    clocking = new Clocking(place);
    input = site.input(IN);
    inputIsVoid = site.isVoid(IN, 0);
    max = Words.constant(place.part().bits("max", 0xFF), input.length);
    onGoal = place.part().choice("ongoal", "wrap", "stay", "continue", "load");
    load = site.input(LOAD);
    count = site.input(COUNT);
    enable = site.input(ENABLE);
    up = site.input(UP);
    value = site.cells(input.length);
  }

  static void place(Translation.Place place) {
    CounterLogic counter = new CounterLogic(place);
    Clocking clocking = counter.clocking;
    int[] output = place.site().output(OUT, DELAY);
    int[] carry = place.site().output(CARRY_OUT, DELAY);
    if (counter.original && counter.enable.length > 0) {
      counter.placeFreezing(place, output, carry[0]);
      return;
    }
    place.memory(clocking.watched(), List.of(counter.value), counter::update);
    place.show(counter.value, output);
    List<int[]> deciding = new ArrayList<>(List.of(counter.value, clocking.clear, clocking.preset));
    deciding.addAll(counter.original ? List.of(counter.load, counter.count) : List.of(counter.up));
    place.logic(deciding, List.of(carry), now -> now.drive(carry[0], counter.carry(now)));
  }

  /** The new kind of Logisim-ITA keeps its outputs as they are while it is disabled. */
  private void placeFreezing(Translation.Place place, int[] output, int carry) {
    List<int[]> watched = clocking.watched();
    watched.addAll(List.of(load, count, enable));
    place.memory(
        watched,
        List.of(value, new int[] {carry}),
        now -> {
          update(now);
          int frozen = now.aig.and(now.isLow(enable), Aig.not(isForced(now)));
          now.drive(carry, now.choose(frozen, now.promised(carry), carry(now)));
        });
    int[] shows = place.site().cells(1);
    place.memory(
        watched,
        List.of(shows),
        now ->
            now.storeIf(
                now.aig.or(Aig.not(now.isLow(enable)), isForced(now)), shows, bit -> Bit.HIGH));
    place.logic(
        List.of(value, shows),
        List.of(output),
        now ->
            now.driveEach(
                output, bit -> now.choose(now.isHigh(shows), now.get(value[bit]), Bit.FLOATING)));
  }

  private int isForced(Logic now) {
    return now.aig.or(clocking.clears(now), clocking.presets(now));
  }

  private Bit carry(Logic now) {
    return Bit.of(now.aig.and(Aig.not(isForced(now)), isAtGoal(now)));
  }

  private void update(Logic now) {
    int fires = clocking.fires(now);
    if (fires != Aig.FALSE) {
      int counts = Aig.not(now.isLow(enable.length > 0 ? enable : count));
      int mayLoad = original ? counts ^ Aig.constant(enable.length == 0) : Aig.TRUE;
      int loads = now.aig.and(now.isHigh(load), mayLoad);
      int[] next =
          now.words.choose(
              loads, loaded(now), now.words.choose(counts, counted(now), now.number(value)));
      now.storeIf(fires, value, bit -> Bit.of(next[bit]));
    }
    clocking.force(now, Aig.TRUE, value);
  }

  private int isDown(Logic now) {
    if (enable.length == 0) {
      return now.aig.and(now.isHigh(load), Aig.not(now.isLow(count)));
    }
    return original ? now.isHigh(count) : now.isLow(up);
  }

  private int isAtGoal(Logic now) {
    int[] present = now.number(value);
    return now.aig.choose(isDown(now), now.words.is(present, 0), now.words.equal(present, max));
  }

  private int[] counted(Logic now) {
    int[] present = now.number(value);
    int down = isDown(now);
    int[] stepped =
        now.words.plus(present, Words.of(present.length, bit -> bit == 0 ? Aig.TRUE : down));
    boolean wrapsByItself = IntStream.of(max).allMatch(bit -> bit == Aig.TRUE);
    int[] atGoal =
        switch (onGoal) {
          case "continue" -> stepped;
          case "stay" -> present;
          case "load" -> loaded(now);
          default -> wrapsByItself ? stepped : now.words.choose(down, max, new int[max.length]);
        };
    return now.words.choose(isAtGoal(now), atGoal, stepped);
  }

  private int[] loaded(Logic now) {
    int[] given = now.number(input);
    // 2.7.1 compares signed 32-bit numbers.
    int tooLarge = ArithmeticLogic.less(now, max, given, original && given.length == Integer.SIZE);
    int[] fitted =
        now.words.choose(
            tooLarge, Words.of(max.length, bit -> now.aig.and(given[bit], max[bit])), given);
    return now.words.choose(
        now.isDefined(input), fitted, original || inputIsVoid ? new int[max.length] : max);
  }
}
