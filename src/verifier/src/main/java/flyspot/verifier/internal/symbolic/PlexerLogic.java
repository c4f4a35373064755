package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.ENABLE_OUT;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.SELECT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.builtin.Site;
import flyspot.verifier.internal.circ.Component;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The parts that choose among bits: plexers, the shifter and the bit finder. */
final class PlexerLogic {
  private static final int DELAY = 3;

  private PlexerLogic() {}

  static void multiplexer(Translation.Place place) {
    List<int[]> data = place.site().inputs(IN);
    Selector selector = new Selector(place);
    int[] output = place.site().output(OUT, DELAY);
    // A bit at a time, so that a bus which feeds its own other bits is no loop.
    for (int bit = 0; bit < output.length; bit++) {
      int lane = bit;
      int[] ways = Words.of(data.size(), way -> data.get(way)[lane]);
      place.logic(
          List.of(ways, selector.select, selector.enable),
          List.of(new int[] {output[lane]}),
          now ->
              now.drive(
                  output[lane],
                  selector.guarded(
                      now, now.select(now.number(selector.select), way -> now.get(ways[way])))));
    }
  }

  static void distributor(Translation.Place place) {
    int[] data = place.site().input(IN);
    List<int[]> outputs = place.site().outputs(OUT, DELAY);
    Selector selector = new Selector(place);
    Bit unchosen = place.part().flag("tristate", false) ? Bit.FLOATING : Bit.LOW;
    place.logic(
        List.of(data, selector.select, selector.enable),
        outputs,
        now -> {
          for (int way = 0; way < outputs.size(); way++) {
            int chosen = now.words.is(now.number(selector.select), way);
            now.driveEach(
                outputs.get(way),
                bit ->
                    selector.guarded(
                        now,
                        now.choose(
                            chosen, data.length == 0 ? Bit.HIGH : now.get(data[bit]), unchosen)));
          }
        });
  }

  static void priorityEncoder(Translation.Place place) {
    Site site = place.site();
    int[] requests = Translation.flat(site.inputs(IN));
    int[] enable = site.input(ENABLE);
    int[] number = site.output(OUT, DELAY);
    int[] enableOut = site.output(ENABLE_OUT, DELAY);
    int[] anyRequest = site.output(FOUND, DELAY);
    Bit disabled = disabledLevel(place.part());
    place.logic(
        List.of(requests, enable),
        List.of(number, enableOut, anyRequest),
        now -> {
          int enabled = Aig.not(now.isLow(enable));
          int[] asking = now.number(requests);
          int[] highest = new int[number.length];
          for (int way = 0; way < asking.length; way++) {
            highest = now.words.choose(asking[way], Words.constant(way, number.length), highest);
          }
          int any = now.aig.and(enabled, now.aig.any(asking));
          for (int bit = 0; bit < number.length; bit++) {
            now.drive(
                number[bit],
                now.choose(any, Bit.of(highest[bit]), now.choose(enabled, Bit.FLOATING, disabled)));
          }
          now.drive(enableOut[0], Bit.of(now.aig.and(enabled, Aig.not(any))));
          now.drive(anyRequest[0], Bit.of(any));
        });
  }

  static void bitSelector(Translation.Place place) {
    int[] output = place.site().output(OUT, DELAY);
    int[] data = place.site().input(IN);
    int[] select = place.site().input(SELECT);
    int present = place.site().isVoid(IN, 0) ? 0 : data.length;
    place.logic(
        List.of(data, select),
        List.of(output),
        now ->
            now.driveEach(
                output,
                bit -> {
                  IntFunction<Bit> ofGroup =
                      group ->
                          group * output.length + bit < present
                              ? now.get(data[group * output.length + bit])
                              : Bit.LOW;
                  return now.choose(
                      now.isDefined(select), now.select(now.number(select), ofGroup), Bit.FLOATING);
                }));
  }

  /** A barrel shifter: each bit of the distance has a stage. */
  static void shifter(Translation.Place place) {
    String kind = place.part().choice("shift", "ll", "lr", "ar", "rl", "rr");
    int[] data = place.site().inputs(IN).get(0);
    int[] distance = place.site().inputs(IN).get(1);
    int width = data.length;
    int[] output = place.site().output(OUT, 3 * width);
    boolean lacksData = place.site().isVoid(IN, 0);
    place.logic(
        List.of(data, distance),
        List.of(output),
        now -> {
          Bit filler = kind.equals("ar") ? now.get(data[width - 1]) : Bit.LOW;
          Bit[] word = IntStream.of(data).mapToObj(now::get).toArray(Bit[]::new);
          int[] stages = now.number(distance);
          for (int stage = 0; stage < stages.length; stage++) {
            Bit[] before = word.clone();
            for (int bit = 0; bit < width; bit++) {
              int source = bit + ((kind.endsWith("l") ? -1 : 1) << stage);
              source = kind.startsWith("r") ? Math.floorMod(source, width) : source;
              word[bit] =
                  now.choose(
                      stages[stage],
                      source >= 0 && source < width ? before[source] : filler,
                      before[bit]);
            }
          }
          int works = lacksData ? Aig.FALSE : now.isDefined(distance);
          now.driveEach(output, bit -> now.choose(works, word[bit], Bit.ERROR));
        });
  }

  static void bitFinder(Translation.Place place) {
    Site site = place.site();
    String type = place.part().choice("type", "low1", "high1", "low0", "high0");
    int[] input = site.isVoid(IN, 0) ? new int[0] : site.input(IN);
    int width = site.ports(OUT).get(0).width();
    int[] indexAndFound =
        Translation.flat(List.of(site.output(OUT, width), site.output(FOUND, width)));
    place.logic(
        List.of(input),
        List.of(indexAndFound),
        now -> {
          int[] result = new int[width + 1];
          int spoilt = Aig.FALSE;
          // The bit that is looked at first has the last word.
          for (int i = 0; i < input.length; i++) {
            int bit = type.startsWith("low") ? input.length - 1 - i : i;
            int found = now.is(now.get(input[bit]), Level.of(type.endsWith("1")));
            result = now.words.choose(found, Words.constant(bit | 1 << width, width + 1), result);
            spoilt =
                now.aig.or(now.get(input[bit]).undefined(), now.aig.and(Aig.not(found), spoilt));
          }
          now.driveNumber(indexAndFound, result, 0, new Bit(spoilt, spoilt));
        });
  }

  private static Bit disabledLevel(Component part) {
    String fallback = part.version().isOriginal() ? "Z" : "0";
    return part.choice("disabled", fallback, "Z", "0").equals("Z") ? Bit.FLOATING : Bit.LOW;
  }

  /** The select and enable ports. */
  private static final class Selector {
    private final int[] select;
    private final int[] enable;
    private final Bit disabled;

    Selector(Translation.Place place) {
      select = place.site().input(SELECT);
      enable = place.site().input(ENABLE);
      disabled = disabledLevel(place.part());
    }

    /** The level, unless the part is disabled or its choice is undefined. */
    Bit guarded(Logic now, Bit level) {
      Bit flaw = now.flaw(select);
      Bit enabled = now.choose(flaw.undefined(), flaw, level);
      return now.map(now.get(enable), List.of(disabled, enabled, enabled, Bit.ERROR)::get);
    }
  }
}
