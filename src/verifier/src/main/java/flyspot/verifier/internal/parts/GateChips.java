package flyspot.verifier.internal.parts;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.ports.Port.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The 74-series chips that hold gates or line drivers. */
final class GateChips {
  /** The two inputs and the output of each gate in the usual package of four. */
  private static final int[][] QUAD = {{1, 2, 3}, {4, 5, 6}, {10, 9, 8}, {13, 12, 11}};

  private static final String QUAD_AND = "3=1*2 6=4*5 8=9*10 11=12*13";

  private static final String QUAD_OR = "3=1+2 6=4+5 8=9+10 11=12+13";

  private static final String HEX = "2=1 4=3 6=5 8=9 10=11 12=13";

  private static final String TRIPLE_AND = "6=3*4*5 8=9*10*11 12=1*2*13";

  private static final String DUAL_AND = "6=1*2*4*5 8=9*10*12*13";

  /** In the packages of eight drivers, the legs of a driver's input and output add up to this. */
  private static final int FACING_LEGS = 20;

  private GateChips() {}

  static @Nullable Chip named(String name) {
    return switch (name) {
      case "7400", "7424" -> sums(true, QUAD_AND);
      case "7408" -> sums(false, QUAD_AND);
      case "7402" -> sums(true, "1=2+3 4=5+6 10=8+9 13=11+12");
      case "7436" -> sums(true, QUAD_OR);
      case "7432" -> sums(false, QUAD_OR);
      case "7404", "7414", "7419" -> sums(true, HEX);
      case "7434" -> sums(false, HEX);
      case "7410" -> sums(true, TRIPLE_AND).slow(2);
      case "7411" -> sums(false, TRIPLE_AND).slow(2);
      case "7427" -> sums(true, TRIPLE_AND.replace('*', '+')).slow(2);
      case "7413", "7418", "7420", "7421" ->
          sums(!name.equals("7421"), DUAL_AND).without(3, 11).slow(3, 6).slow(4, 8);
      case "7430" -> sums(true, "8=1*2*3*4*5*6*11*12").without(9, 10, 13);
      case "7451" -> sums(true, "6=2*3+4*5 8=1*13+9*10").without(11, 12).slow(3);
      case "7454" -> sums(true, "8=1*13+2*3+4*5+9*10").without(6, 11, 12).slow(3);
      case "7458" -> sums(false, "6=2*3+4*5 8=1*12*13+9*10*11").slow(5);
      case "7464" -> sums(true, "8=2*3+4*5*6+9*10+1*11*12*13").tall(70).slow(7);
      case "7486" -> quad(GateChips::xor);
      case "747266" -> quad((a, b) -> xor(a, b).inverse());
      case "74266" -> quad((a, b) -> Levels.LOW.releasing(xor(a, b).low())).tristate();
      case "7438" ->
          quad((a, b) -> Levels.FLOATING.unless(a.high().and(b.high()), Levels.LOW))
              .tristate()
              .otherSince5();
      case "74125" -> quad((off, data) -> data.unless(off.high(), Levels.FLOATING)).tristate();
      case "74240", "74241", "74244" ->
          new Chip(
                  20,
                  legs -> twoBanks(legs, name.equals("74240"), !name.equals("74241")),
                  3,
                  5,
                  7,
                  9,
                  12,
                  14,
                  16,
                  18)
              .tristate();
      case "74541" ->
          new Chip(20, GateChips::oneBank, IntStream.rangeClosed(11, 18).toArray()).tristate();
      case "74245" ->
          new Chip(20, GateChips::transceiver)
              .with(Role.READS_AND_DRIVES, IntStream.rangeClosed(2, 18).toArray())
              .noting(Kind.FLOATING_TRANSCEIVER);
      default -> null;
    };
  }

  /** Each formula gives an output leg as a sum of products of input legs. */
  private static Chip sums(boolean inverts, String formulas) {
    List<String[]> gates =
        Stream.of(formulas.split(" ", -1)).map(formula -> formula.split("=", -1)).toList();
    int[] outputs = gates.stream().mapToInt(sides -> Integer.parseInt(sides[0])).toArray();
    Consumer<Legs> inside =
        legs -> {
          for (int gate = 0; gate < outputs.length; gate++) {
            Levels sum = sum(legs, gates.get(gate)[1]);
            legs.drive(inverts ? sum.inverse() : sum, outputs[gate]);
          }
        };
    return new Chip(14, inside, outputs);
  }

  /** A leg with no wire counts as 0, unless such legs are all that the gate has. */
  private static Levels sum(Legs legs, String formula) {
    List<Levels> products = new ArrayList<>();
    boolean hasWire = false;
    for (String product : formula.split("\\+", -1)) {
      List<Integer> factors = Stream.of(product.split("\\*", -1)).map(Integer::valueOf).toList();
      hasWire |= !factors.stream().allMatch(legs::isVoid);
      products.add(
          factors.stream().anyMatch(legs::isVoid)
              ? Levels.LOW
              : Levels.and(factors.stream().map(legs::at).toList()));
    }
    return hasWire ? Levels.or(products) : Levels.FLOATING;
  }

  private static Levels xor(Levels a, Levels b) {
    return Levels.xor(List.of(a, b));
  }

  private static Chip quad(BinaryOperator<Levels> function) {
    Consumer<Legs> inside =
        legs ->
            Stream.of(QUAD)
                .forEach(
                    gate ->
                        legs.drive(function.apply(legs.at(gate[0]), legs.at(gate[1])), gate[2]));
    return new Chip(14, inside, Stream.of(QUAD).mapToInt(gate -> gate[2]).toArray());
  }

  /** Leg 1 switches off the drivers from legs 2 to 8, and leg 19 those from 11 to 17. */
  private static void twoBanks(Legs legs, boolean inverts, boolean secondIsOffWhenHigh) {
    for (int input : List.of(2, 4, 6, 8, 11, 13, 15, 17)) {
      Word isOff = input <= 8 ? legs.high(1) : legs.at(19).at(secondIsOffWhenHigh);
      Levels passed = inverts ? legs.at(input).inverse() : legs.at(input);
      legs.drive(passed.unless(isOff, Levels.FLOATING), FACING_LEGS - input);
    }
  }

  private static void oneBank(Legs legs) {
    Word isOn = legs.low(1).and(legs.low(19));
    for (int input = 2; input <= 9; input++) {
      legs.drive(Levels.FLOATING.unless(isOn, legs.at(input)), FACING_LEGS - input);
    }
  }

  private static void transceiver(Legs legs) {
    legs.site.ignoreEchoes();
    Word forward = legs.high(1).andNot(legs.high(19));
    Word backward = legs.high(1).or(legs.high(19)).not();
    for (int a = 2; a <= 9; a++) {
      int b = FACING_LEGS - a;
      legs.driveInput(Levels.FLOATING.unless(forward, legs.at(a)), b);
      legs.driveInput(Levels.FLOATING.unless(backward, legs.at(b)), a);
    }
  }
}
