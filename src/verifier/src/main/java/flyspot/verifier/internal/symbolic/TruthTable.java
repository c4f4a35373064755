package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.builtin.OpenNetlist;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Learns a small part's logic by running the simulator's own code on every case that can occur. */
final class TruthTable {
  private static final int MAX_CASES = 1 << 14;

  private final OpenNetlist netlist;
  private final OpenNetlist.Piece piece;
  private final Logic now;
  private final Bit[] inputs;
  private final int[] levels;

  private TruthTable(OpenNetlist netlist, OpenNetlist.Piece piece, Logic now) {
    this.netlist = netlist;
    this.piece = piece;
    this.now = now;
    inputs = IntStream.of(piece.read()).mapToObj(now::get).toArray(Bit[]::new);
    levels = new int[inputs.length];
  }

  static Element of(OpenNetlist netlist, OpenNetlist.Piece piece) {
    if (piece.owner().is("74245")) {
      throw new NotCompilable("the ", piece.owner().place(), " reads the wires that it drives");
    }
    Element.Kind kind = piece.remembers() ? Element.Kind.MEMORY : Element.Kind.LOGIC;
    return new Element(
        piece.owner(),
        kind,
        piece.watched(),
        piece.written(),
        now -> new TruthTable(netlist, piece, now).apply());
  }

  private void apply() {
    long cases = 1;
    for (Bit input : inputs) {
      cases *= (input.value() > Aig.TRUE ? 2L : 1L) * (input.undefined() > Aig.TRUE ? 2 : 1);
      if (cases > MAX_CASES) {
        throw new NotCompilable(
            "the ", piece.owner().place(), " has too many inputs to be tabulated");
      }
    }
    now.spend((int) cases * piece.written().length);
    Bit[] results = resultsFrom(0);
    for (int i = 0; i < results.length; i++) {
      // A cell has no delay, so this stores it.
      now.drive(piece.written()[i], results[i]);
    }
  }

  /** Splits on the two literals of each input in turn. */
  private Bit[] resultsFrom(int place) {
    if (place == 2 * inputs.length) {
      int[] results = netlist.run(piece, levels);
      Bit[] bits = new Bit[results.length];
      Arrays.setAll(
          bits,
          i ->
              results[i] == OpenNetlist.UNTOUCHED
                  ? now.promised(piece.written()[i])
                  : Bit.ofLevel(results[i]));
      return bits;
    }
    int literal = place % 2 == 0 ? inputs[place / 2].value() : inputs[place / 2].undefined();
    if (literal <= Aig.TRUE) {
      return resultsWith(place, literal);
    }
    Bit[] low = resultsWith(place, 0);
    Bit[] high = resultsWith(place, 1);
    Arrays.setAll(low, i -> now.choose(literal, high[i], low[i]));
    return low;
  }

  private Bit[] resultsWith(int place, int bit) {
    levels[place / 2] = place % 2 == 0 ? bit : (levels[place / 2] & 1) | bit << 1;
    return resultsFrom(place + 1);
  }
}
