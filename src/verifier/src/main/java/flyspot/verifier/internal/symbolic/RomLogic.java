package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.builtin.RomContents;
import flyspot.verifier.internal.circ.Component;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The ROM, as a tree of choices that ends wherever a stretch of its words is all alike. */
final class RomLogic {
  static final int DELAY = 10;

  private RomLogic() {}

  static void place(Translation.Place place) {
    Component part = place.part();
    RomContents contents = place.site().contents(() -> new RomContents(part));
    int[] address = place.site().input(ADDRESS);
    int[] select = place.site().input(CHIP_SELECT);
    List<int[]> lines = place.site().outputs(OUT, DELAY);
    place.logic(
        List.of(address, select),
        lines,
        now -> {
          for (int line = 0; line < lines.size(); line++) {
            int[] data = lines.get(line);
            int[] word =
                read(now, contents, now.number(address), address.length, line, data.length);
            if (part.version().isOriginal()) {
              showOrHold(
                  now,
                  data,
                  Clocking.deselects(now, part, select),
                  address,
                  bit -> Bit.of(word[bit]));
            } else {
              now.driveNumber(data, word, 0, addressFlaw(now, part, address, lines.size()));
            }
          }
        });
  }

  /**
   * A memory of 2.7.1 floats when it is off, and keeps its output while the address is undefined.
   */
  static void showOrHold(Logic now, int[] data, int off, int[] address, IntFunction<Bit> shown) {
    int holds = now.aig.and(Aig.not(off), Aig.not(now.isDefined(address)));
    now.driveEach(
        data,
        bit -> {
          Bit level = now.choose(off, Bit.FLOATING, shown.apply(bit));
          return holds == Aig.FALSE ? level : now.choose(holds, now.promised(data[bit]), level);
        });
  }

  /**
   * In Logisim-evolution, the address of several words at a time must be a multiple of their count.
   */
  static Bit addressFlaw(Logic now, Component part, int[] address, int lines) {
    int alignedBits = part.flag("misaligned", false) ? 0 : Integer.numberOfTrailingZeros(lines);
    int misaligned = now.aig.any(Arrays.copyOf(now.number(address), alignedBits));
    return now.choose(now.isDefined(address), new Bit(misaligned, misaligned), now.flaw(address));
  }

  private static int[] read(
      Logic now, RomContents contents, int[] address, int bits, long first, int width) {
    if (contents.endOfRun(first) >= first + (1L << bits)) {
      return Words.constant(contents.wordAt(first), width);
    }
    int top = address[bits - 1];
    long middle = first + (1L << (bits - 1));
    if (top <= Aig.TRUE) {
      return read(now, contents, address, bits - 1, top == Aig.TRUE ? middle : first, width);
    }
    return now.words.choose(
        top,
        read(now, contents, address, bits - 1, middle, width),
        read(now, contents, address, bits - 1, first, width));
  }
}
