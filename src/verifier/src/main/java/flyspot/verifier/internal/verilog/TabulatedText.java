package flyspot.verifier.internal.verilog;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.builtin.OpenNetlist;
import flyspot.verifier.internal.ports.Port;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Writes a small part without memory, such as a 74-series chip, from the simulator's truth table.
 */
final class TabulatedText {
  private static final int MAX_INPUTS = 14;

  private final List<String> inputs = new ArrayList<>();

  /** By case and output. Bit i of a case is input i. */
  private final int[][] levels;

  private TabulatedText(PartText text, OpenNetlist netlist, OpenNetlist.Piece piece) {

    List<Integer> places = new ArrayList<>();
    int[] given = new int[piece.read().length];
    Arrays.fill(given, Level.FLOATING);
    int place = 0;
    for (Port port : text.ports().stream().filter(Port::reads).toList()) {
      for (int bit = 0; bit < port.width(); bit++, place++) {
        if (!text.isOpen(port)) {
          places.add(place);
          inputs.add(text.bits(port, bit, 1));
        }
      }
    }
    if (piece.remembers() || place != given.length || inputs.size() > MAX_INPUTS) {
      throw text.cannotBeWritten();
    }
    levels = new int[1 << inputs.size()][];
    for (int number = 0; number < levels.length; number++) {
      for (int i = 0; i < places.size(); i++) {
        given[places.get(i)] = number >> i & 1;
      }
      levels[number] = netlist.run(piece, given);
    }
  }

  /** The piece reads and writes in the order of the part's ports. */
  static void write(PartText text, OpenNetlist netlist, OpenNetlist.Piece piece) {
    TabulatedText table = new TabulatedText(text, netlist, piece);
    text.line(Names.comment(text.part.toString()));
    int output = 0;
    for (Port port : text.ports().stream().filter(Port::drives).toList()) {
      for (int bit = 0; bit < port.width(); bit++, output++) {
        if (text.isUsed(port)) {
          text.line("assign " + text.bits(port, bit, 1) + " = " + table.expressionOf(output) + ";");
        }
      }
    }
  }

  private String expressionOf(int output) {
    String value = function(number -> levels[number][output] == Level.HIGH);
    String fails = function(number -> levels[number][output] == Level.ERROR);
    String floats = function(number -> levels[number][output] == Level.FLOATING);
    value = fails.equals("1'b0") ? value : fails + " ? 1'bx : " + value;
    return floats.equals("1'b0") ? value : floats + " ? 1'bz : " + value;
  }

  /** A sum of products, each widened as far as it goes; or its inverse, if that is shorter. */
  private String function(IntPredicate holds) {
    List<String> ones = products(holds);
    List<String> zeros = products(holds.negate());
    if (ones.isEmpty() || zeros.isEmpty()) {
      return ones.isEmpty() ? "1'b0" : "1'b1";
    }
    return ones.size() <= zeros.size()
        ? String.join(" | ", ones)
        : "~(" + String.join(" | ", zeros) + ")";
  }

  private List<String> products(IntPredicate holds) {
    List<String> products = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int number = 0; number < levels.length; number++) {
      if (holds.test(number) && !covered.get(number)) {
        int free = 0;
        List<String> factors = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
          if (casesAround(number ^ 1 << i, free).allMatch(holds)) {
            free |= 1 << i;
          } else {
            factors.add(((number >> i & 1) == 1 ? "" : "~") + inputs.get(i));
          }
        }
        casesAround(number, free).forEach(covered::set);
        products.add(String.join(" & ", factors));
      }
    }
    return products;
  }

  /** The cases that differ from one only in the free inputs. */
  private static IntStream casesAround(int number, int free) {
    return IntStream.iterate(free, subset -> (subset - 1) & free)
        .limit(1L << Integer.bitCount(free))
        .map(subset -> number ^ subset);
  }
}
