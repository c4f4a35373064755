package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import java.util.List;

/** The parts that move, count, find and recode bits. */
final class BitParts {
  private static final int CONVERTER_DELAY = 1;

  /** The lit segments of the digits 0 to 9, with segment a as the lowest bit. */
  private static final int[] SEGMENTS = {
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F
  };

  private BitParts() {}

  static void shifter(Component part, Site site) {
    String kind = part.choice("shift", "ll", "lr", "ar", "rl", "rr");
    int[] data = site.inputs(IN).get(0);
    int[] distance = site.inputs(IN).get(1);
    int width = data.length;
    int[] output = site.output(OUT, 3 * width);
    boolean lacksData = site.isVoid(IN, 0);
    int direction = kind.endsWith("l") ? -1 : 1;
    boolean rotates = kind.startsWith("r");
    boolean keepsSign = kind.equals("ar");
    Part shifter =
        signals -> {
          if (lacksData || !signals.isDefined(distance)) {
            signals.driveAll(output, ERROR);
            return;
          }
          int step = direction * (int) signals.number(distance);
          int filler = keepsSign ? signals.get(data[width - 1]) : LOW;
          for (int bit = 0; bit < width; bit++) {
            int source = rotates ? Math.floorMod(bit + step, width) : bit + step;
            signals.drive(
                output[bit], source >= 0 && source < width ? signals.get(data[source]) : filler);
          }
        };
    site.addLogic(shifter, List.of(data, distance), List.of(output));
  }

  /** A bit of the count is an error if the undefined inputs could change it. */
  static void bitAdder(Site site) {
    int[] bits =
        Slots.flatten(
            site.ports(IN).stream().filter(port -> !site.isVoid(port)).map(site::nets).toList());
    int[] output = site.output(OUT, site.ports(OUT).get(0).width());
    Part adder =
        signals -> {
          int least = 0;
          int most = 0;
          for (int bit : bits) {
            least += signals.get(bit) == HIGH ? 1 : 0;
            most += signals.get(bit) == LOW ? 0 : 1;
          }
          int doubtful = 0;
          for (int count = least + 1; count <= most; count++) {
            doubtful |= least ^ count;
          }
          for (int bit = 0; bit < output.length; bit++) {
            signals.drive(output[bit], (doubtful >> bit & 1) != 0 ? ERROR : least >> bit & 1);
          }
        };
    site.addLogic(adder, List.of(bits), List.of(output));
  }

  static void bitFinder(Component part, Site site) {
    String type = part.choice("type", "low1", "high1", "low0", "high0");
    int wanted = Level.of(type.endsWith("1"));
    boolean fromLowest = type.startsWith("low");
    int[] input = site.isVoid(IN, 0) ? new int[0] : site.input(IN);
    int delay = site.ports(OUT).get(0).width();
    int[] index = site.output(OUT, delay);
    int[] found = site.output(FOUND, delay);
    Part finder =
        signals -> {
          for (int i = 0; i < input.length; i++) {
            int bit = fromLowest ? i : input.length - 1 - i;
            int level = signals.get(input[bit]);
            if (level == wanted) {
              signals.driveNumber(index, bit);
              signals.driveAll(found, HIGH);
              return;
            }
            if (!Level.isDefined(level)) {
              signals.driveAll(index, ERROR);
              signals.driveAll(found, ERROR);
              return;
            }
          }
          signals.driveNumber(index, 0);
          signals.driveAll(found, LOW);
        };
    site.addLogic(finder, List.of(input), List.of(index, found));
  }

  /** An undefined number counts as -1, which gives 15 in the units. */
  static void binaryToBcd(Site site) {
    int[] input = site.input(IN);
    List<int[]> digits = site.outputs(OUT, CONVERTER_DELAY);
    Part converter =
        signals -> {
          long rest = signals.isDefined(input) ? signals.number(input) : -1;
          for (int[] digit : digits) {
            signals.driveNumber(digit, rest % 10);
            rest /= 10;
          }
        };
    site.addLogic(converter, List.of(input), digits);
  }

  static void bcdToSegments(Site site) {
    int[] input = site.input(IN);
    int[] segments = Slots.flatten(site.outputs(OUT, CONVERTER_DELAY));
    Part decoder =
        signals -> {
          int digit = (int) signals.number(input);
          if (signals.isDefined(input) && digit < SEGMENTS.length) {
            signals.driveNumber(segments, SEGMENTS[digit]);
          } else {
            signals.driveAll(segments, FLOATING);
          }
        };
    site.addLogic(decoder, List.of(input), List.of(segments));
  }
}
