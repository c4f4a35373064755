package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.EQUAL;
import static flyspot.verifier.internal.ports.PortName.GREATER;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LESS;
import static flyspot.verifier.internal.ports.PortName.MAXIMUM;
import static flyspot.verifier.internal.ports.PortName.MINIMUM;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.builtin.Site;
import flyspot.verifier.internal.circ.Component;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The parts that add, negate, count and compare. */
final class ArithmeticLogic {
  private ArithmeticLogic() {}

  static boolean isSigned(Component part) {
    return part.choice("mode", "unsigned", "twosComplement").equals("twosComplement");
  }

  static void adder(Translation.Place place) {
    Site site = place.site();
    boolean subtracts = place.part().is("Subtractor");
    int[] a = site.inputs(IN).get(0);
    int[] b = site.inputs(IN).get(1);
    int[] carryIn = site.input(CARRY_IN);
    int delay = a.length + (subtracts ? 4 : 2);
    int[] sum = site.output(OUT, delay);
    int[] carryOut = site.output(CARRY_OUT, delay);
    boolean lacksOperand = site.isVoid(IN, 0) || site.isVoid(IN, 1);
    place.logic(
        List.of(a, b, carryIn),
        List.of(sum, carryOut),
        now -> {
          UnaryOperator<Bit> sense = level -> subtracts ? now.inverse(level) : level;
          int[] addend = subtracts ? Words.not(now.number(b)) : now.number(b);
          int[] total =
              now.words.sum(now.number(a), addend, now.isHigh(carryIn) ^ Aig.constant(subtracts));
          int failsAtOnce = lacksOperand ? Aig.TRUE : now.is(now.get(carryIn), Level.ERROR);
          Bit flaw = new Bit(failsAtOnce, failsAtOnce);
          for (int bit = 0; bit < sum.length; bit++) {
            // The first undefined bit spoils all above it.
            flaw =
                now.choose(
                    flaw.undefined(),
                    flaw,
                    now.worse(now.get(a[bit]), sense.apply(now.get(b[bit]))));
            now.drive(sum[bit], now.spoilt(flaw, total[bit]));
          }
          now.drive(carryOut[0], sense.apply(now.spoilt(flaw, total[sum.length])));
        });
  }

  static void comparator(Translation.Place place) {
    Site site = place.site();
    boolean signed = !place.part().choice("mode", "twosComplement", "unsigned").equals("unsigned");
    int[] a = site.inputs(IN).get(0);
    int[] b = site.inputs(IN).get(1);
    int[] results =
        Stream.of(GREATER, EQUAL, LESS)
            .mapToInt(name -> site.output(name, a.length + 2)[0])
            .toArray();
    boolean lacksOne = site.isVoid(IN, 0) != site.isVoid(IN, 1);
    int width = site.isVoid(IN, 0) && site.isVoid(IN, 1) ? 0 : a.length;
    place.logic(
        List.of(a, b),
        List.of(results),
        now -> {
          int[] x = now.number(a);
          int[] y = now.number(b);
          // The highest bit that differs or is undefined decides.
          Bit flaw = Bit.LOW;
          for (int bit = 0; bit < width; bit++) {
            Bit here = now.worse(now.get(a[bit]), now.get(b[bit]));
            Bit below = now.choose(now.aig.same(x[bit], y[bit]), flaw, Bit.LOW);
            flaw = now.choose(here.undefined(), lacksOne ? Bit.ERROR : here, below);
          }
          int less = less(now, x, y, signed);
          int equal = now.words.equal(x, y);
          now.driveNumber(
              results, new int[] {Aig.not(now.aig.or(less, equal)), equal, less}, 0, flaw);
        });
  }

  static void minMax(Translation.Place place) {
    boolean signed = isSigned(place.part());
    int[] a = place.site().inputs(IN).get(0);
    int[] b = place.site().inputs(IN).get(1);
    int[] minimum = place.site().output(MINIMUM, a.length + 2);
    int[] maximum = place.site().output(MAXIMUM, a.length + 2);
    place.logic(
        List.of(a, b),
        List.of(minimum, maximum),
        now -> {
          int inOrder = less(now, now.number(a), now.number(b), signed);
          int fails = now.flaw(a, b).undefined();
          now.driveNumber(
              minimum,
              now.words.choose(inOrder, now.number(a), now.number(b)),
              0,
              new Bit(fails, fails));
          now.driveNumber(
              maximum,
              now.words.choose(inOrder, now.number(b), now.number(a)),
              0,
              new Bit(fails, fails));
        });
  }

  static void negator(Translation.Place place) {
    int[] input = place.site().input(IN);
    int[] output = place.site().output(OUT, input.length + 2);
    int[] overflow = Translation.flat(place.site().outputs(CARRY_OUT, input.length + 2));
    boolean always = place.part().is("Negator");
    place.logic(
        List.of(input),
        List.of(output, overflow),
        now -> {
          int[] word = now.number(input);
          int sign = input.length - 1;
          int negates = always ? Aig.TRUE : now.aig.and(now.isDefined(input), word[sign]);
          Bit flaw = Bit.LOW;
          int pastLowestOne = Aig.FALSE;
          for (int bit = 0; bit < input.length; bit++) {
            Bit level = now.get(input[bit]);
            flaw = now.worse(flaw, level);
            Bit flipped = now.spoilt(level, now.aig.xor(word[bit], negates));
            now.drive(output[bit], now.choose(pastLowestOne, flipped, now.spoilt(flaw, word[bit])));
            pastLowestOne = now.aig.or(pastLowestOne, word[bit]);
          }
          now.driveEach(
              overflow,
              bit ->
                  now.choose(
                      now.isDefined(input), Bit.of(now.words.is(word, 1L << sign)), Bit.ERROR));
        });
  }

  /** A bit of the count is an error if the undefined inputs could change it. */
  static void bitAdder(Translation.Place place) {
    Site site = place.site();
    int[] bits =
        Translation.flat(
            site.ports(IN).stream().filter(port -> !site.isVoid(port)).map(site::nets).toList());
    int[] output = site.output(OUT, site.ports(OUT).get(0).width());
    place.logic(
        List.of(bits),
        List.of(output),
        now -> {
          int[] least = new int[output.length];
          int[] most = least;
          for (int bit : bits) {
            least = now.words.incremented(least, now.is(now.get(bit), Level.HIGH));
            most = now.words.incremented(most, Aig.not(now.is(now.get(bit), Level.LOW)));
          }
          int doubtful = Aig.FALSE;
          for (int bit = output.length - 1; bit >= 0; bit--) {
            doubtful = now.aig.or(doubtful, now.aig.xor(least[bit], most[bit]));
            now.drive(output[bit], now.choose(doubtful, Bit.ERROR, Bit.of(least[bit])));
          }
        });
  }

  static int less(Logic now, int[] a, int[] b, boolean signed) {
    IntUnaryOperator flip = bit -> Aig.constant(signed && bit == a.length - 1);
    return now.words.less(
        Words.of(a.length, bit -> a[bit] ^ flip.applyAsInt(bit)),
        Words.of(b.length, bit -> b[bit] ^ flip.applyAsInt(bit)));
  }
}
