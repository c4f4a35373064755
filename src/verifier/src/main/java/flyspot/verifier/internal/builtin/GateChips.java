package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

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

  static Optional<Part> of(String name, Chip chip) {
    return Optional.ofNullable(
        switch (name) {
          case "7400", "7424" -> sums(chip, true, QUAD_AND);
          case "7408" -> sums(chip, false, QUAD_AND);
          case "7402" -> sums(chip, true, "1=2+3 4=5+6 10=8+9 13=11+12");
          case "7436" -> sums(chip, true, QUAD_OR);
          case "7432" -> sums(chip, false, QUAD_OR);
          case "7404", "7414", "7419" -> sums(chip, true, HEX);
          case "7434" -> sums(chip, false, HEX);
          case "7410" -> sums(chip, true, TRIPLE_AND);
          case "7411" -> sums(chip, false, TRIPLE_AND);
          case "7427" -> sums(chip, true, TRIPLE_AND.replace('*', '+'));
          case "7413", "7418", "7420" -> sums(chip, true, DUAL_AND);
          case "7421" -> sums(chip, false, DUAL_AND);
          case "7430" -> sums(chip, true, "8=1*2*3*4*5*6*11*12");
          case "7451" -> sums(chip, true, "6=2*3+4*5 8=1*13+9*10");
          case "7454" -> sums(chip, true, "8=1*13+2*3+4*5+9*10");
          case "7458" -> sums(chip, false, "6=2*3+4*5 8=1*12*13+9*10*11");
          case "7464" -> sums(chip, true, "8=2*3+4*5*6+9*10+1*11*12*13");
          case "7486" -> quad(chip, GateChips::xor);
          case "747266" -> quad(chip, (a, b) -> Level.not(xor(a, b)));
          case "74266" -> quad(chip, (a, b) -> xor(a, b) == LOW ? FLOATING : LOW);
          case "7438" -> quad(chip, (a, b) -> a == HIGH && b == HIGH ? LOW : FLOATING);
          case "74125" -> quad(chip, (off, data) -> off == HIGH ? FLOATING : data);
          case "74240" -> twoBanks(chip, true, HIGH);
          case "74241" -> twoBanks(chip, false, LOW);
          case "74244" -> twoBanks(chip, false, HIGH);
          case "74245" -> transceiver(chip);
          case "74541" -> oneBank(chip);
          default -> null;
        });
  }

  /** Each formula gives an output leg as a sum of products of input legs. */
  private static Part sums(Chip chip, boolean inverts, String formulas) {
    List<Part> gates = new ArrayList<>();
    for (String formula : formulas.split(" ", -1)) {
      String[] sides = formula.split("=", -1);
      int output = Integer.parseInt(sides[0]);
      int[][] products =
          Arrays.stream(sides[1].split("\\+", -1))
              .map(
                  product ->
                      Arrays.stream(product.split("\\*", -1)).mapToInt(Integer::parseInt).toArray())
              .toArray(int[][]::new);
      gates.add(
          signals -> {
            int sum = product(chip, signals, products[0]);
            for (int i = 1; i < products.length; i++) {
              sum = Chip.or(sum, product(chip, signals, products[i]));
            }
            chip.drive(signals, output, inverts ? Level.not(sum) : sum);
          });
    }
    return signals -> gates.forEach(gate -> gate.evaluate(signals));
  }

  private static int product(Chip chip, Signals signals, int[] legs) {
    int product = chip.at(signals, legs[0]);
    for (int i = 1; i < legs.length; i++) {
      product = Chip.and(product, chip.at(signals, legs[i]));
    }
    return product;
  }

  private static int xor(int a, int b) {
    return Level.isDefined(a | b) ? a ^ b : ERROR;
  }

  private static Part quad(Chip chip, IntBinaryOperator function) {
    return signals -> {
      for (int[] gate : QUAD) {
        chip.drive(
            signals,
            gate[2],
            function.applyAsInt(chip.at(signals, gate[0]), chip.at(signals, gate[1])));
      }
    };
  }

  /** Leg 1 switches off the drivers from legs 2 to 8, and leg 19 those from 11 to 17. */
  private static Part twoBanks(Chip chip, boolean inverts, int secondOff) {
    int[] inputs = {2, 4, 6, 8, 11, 13, 15, 17};
    return signals -> {
      for (int input : inputs) {
        boolean off = input <= 8 ? chip.isHigh(signals, 1) : chip.at(signals, 19) == secondOff;
        int level = chip.at(signals, input);
        chip.drive(
            signals, FACING_LEGS - input, off ? FLOATING : (inverts ? Level.not(level) : level));
      }
    };
  }

  private static Part oneBank(Chip chip) {
    return signals -> {
      boolean on = chip.isLow(signals, 1) && chip.isLow(signals, 19);
      for (int input = 2; input <= 9; input++) {
        chip.drive(signals, FACING_LEGS - input, on ? chip.at(signals, input) : FLOATING);
      }
    };
  }

  private static Part transceiver(Chip chip) {
    return signals -> {
      boolean on = !chip.isHigh(signals, 19);
      boolean fromA = chip.isHigh(signals, 1);
      for (int a = 2; a <= 9; a++) {
        int b = FACING_LEGS - a;
        chip.drive(signals, b, on && fromA ? chip.at(signals, a) : FLOATING);
        chip.drive(signals, a, on && !fromA ? chip.at(signals, b) : FLOATING);
      }
    };
  }
}
