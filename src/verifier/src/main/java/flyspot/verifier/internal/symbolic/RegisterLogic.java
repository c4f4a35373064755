package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.INVERSE;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.STAGE_IN;
import static flyspot.verifier.internal.ports.PortName.STAGE_OUT;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.builtin.Site;
import flyspot.verifier.internal.circ.Component;
import java.util.List;
import java.util.stream.Stream;

/** Flip-flops, the register and the shift register. */
final class RegisterLogic {
  private static final int FLIP_FLOP_DELAY = 5;
  private static final int REGISTER_DELAY = 8;
  private static final int SHIFT_DELAY = 4;

  private RegisterLogic() {}

  static void flipFlop(Translation.Place place) {
    Site site = place.site();
    int[] inputs = Translation.flat(site.inputs(IN));
    int[] enable = site.input(ENABLE);
    Clocking clocking = new Clocking(place);
    int[] state = site.cells(1);
    char kind = place.part().name().charAt(0);
    place.memory(
        clocking.watched(inputs, enable),
        List.of(state),
        now -> {
          int fires = clocking.firesWith(now, enable);
          if (fires != Aig.FALSE) {
            int next = next(now.aig, kind, now.get(state).value(), now.number(inputs));
            now.storeIf(now.aig.and(fires, now.isDefined(inputs)), state, bit -> Bit.of(next));
          }
          clocking.force(now, Aig.TRUE, state);
        });
    int[] inverse = site.output(INVERSE, FLIP_FLOP_DELAY);
    place.show(state, site.output(OUT, FLIP_FLOP_DELAY));
    place.logic(
        List.of(state),
        List.of(inverse),
        now -> now.drive(inverse[0], now.inverse(now.get(state))));
  }

  static void register(Translation.Place place) {
    Site site = place.site();
    Component part = place.part();
    Clocking clocking = new Clocking(place);
    int[] input = site.input(IN);
    int[] enable = site.input(ENABLE);
    int[] select = site.input(CHIP_SELECT);
    int[] output = site.output(OUT, REGISTER_DELAY);
    int[] value = site.cells(input.length);
    boolean takesUndefined = !part.version().isOriginal();
    List<int[]> watched = clocking.watched(input, enable);
    watched.add(select);
    place.memory(
        watched,
        List.of(value),
        now -> {
          int selected = Aig.not(Clocking.deselects(now, part, select));
          int loads = now.aig.and(selected, clocking.firesWith(now, enable));
          if (takesUndefined) {
            now.storeIf(loads, value, bit -> now.get(input[bit]));
          } else if (loads != Aig.FALSE) {
            now.storeIf(
                now.aig.and(loads, now.isDefined(input)),
                value,
                bit -> Bit.of(now.get(input[bit]).value()));
          }
          clocking.force(now, selected, value);
        });
    place.logic(
        List.of(value, select),
        List.of(output),
        now -> {
          int off = Clocking.deselects(now, part, select);
          now.driveEach(output, bit -> now.choose(off, Bit.FLOATING, now.get(value[bit])));
        });
  }

  /** Stage 0 is next to the input. */
  static void shiftRegister(Translation.Place place) {
    Site site = place.site();
    Clocking clocking = new Clocking(place);
    int[] input = site.input(IN);
    int[] shift = site.input(ENABLE);
    int[] load = site.input(LOAD);
    List<int[]> stageInputs = site.inputs(STAGE_IN);
    List<int[]> stages =
        Stream.generate(() -> site.cells(input.length))
            .limit(place.part().number("length", 8, 1, 64))
            .toList();
    place.memory(
        clocking.watched(),
        stages,
        now -> {
          int fires = clocking.fires(now);
          int loads = fires == Aig.FALSE ? fires : now.aig.and(fires, now.isHigh(load));
          for (int i = stages.size() - 1; i >= 0; i--) {
            int stage = i;
            int[] previous = stage == 0 ? input : stages.get(stage - 1);
            now.storeIf(
                clocking.firesWith(now, shift), stages.get(stage), bit -> now.get(previous[bit]));
            now.storeIf(loads, stages.get(stage), bit -> now.get(stageInputs.get(stage)[bit]));
            now.storeIf(clocking.clears(now), stages.get(stage), bit -> Bit.LOW);
          }
        });
    place.show(stages.get(stages.size() - 1), site.output(OUT, SHIFT_DELAY));
    List<int[]> stageOutputs = site.outputs(STAGE_OUT, SHIFT_DELAY);
    for (int stage = 0; stage < stageOutputs.size(); stage++) {
      place.show(stages.get(stage), stageOutputs.get(stage));
    }
  }

  private static int next(Aig aig, char kind, int state, int[] inputs) {
    return switch (kind) {
      case 'D' -> inputs[0];
      case 'T' -> aig.xor(state, inputs[0]);
      case 'J' -> aig.choose(state, Aig.not(inputs[1]), inputs[0]);
      default -> aig.choose(aig.same(inputs[0], inputs[1]), state, inputs[0]);
    };
  }
}
