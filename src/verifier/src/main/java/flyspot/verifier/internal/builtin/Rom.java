package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.List;

/** The ROM, of which 2.7.1 and Logisim-evolution have quite different kinds. */
final class Rom {
  private static final int DELAY = 10;
  private static final List<String> LINES = List.of("single", "dual", "quad", "octo");

  private Rom() {}

  static void place(Component part, Site site) {
    int addressWidth = part.number("addrWidth", 8, 1, 24);
    int dataWidth = part.number("dataWidth", 8, 1, Component.MAX_WIDTH);
    RomContents contents = site.contents(() -> new RomContents(part));
    if (part.version().isOriginal()) {
      original(site, addressWidth, dataWidth, contents);
    } else {
      evolution(part, site, addressWidth, dataWidth, contents);
    }
  }

  /** It has a chip select, and holds its output while the address is undefined. */
  private static void original(Site site, int addressWidth, int dataWidth, RomContents contents) {
    int[] data = site.tristateOutput(Point.ORIGIN, dataWidth, DELAY);
    int[] address = site.input(-140, 0, addressWidth);
    int[] select = site.input(-90, 40, 1);
    Part rom =
        signals -> {
          if (signals.get(select) == LOW) {
            signals.driveAll(data, FLOATING);
          } else if (signals.isDefined(address)) {
            signals.driveNumber(data, contents.wordAt(signals.number(address)));
          }
        };
    site.addMemory(rom, address, select);
  }

  /** It gives one to eight words at a time. */
  private static void evolution(
      Component part, Site site, int addressWidth, int dataWidth, RomContents contents) {
    int lineCount = 1 << LINES.indexOf(part.choice("line", "single", "dual", "quad", "octo"));
    boolean mayBeMisaligned = part.flag("misaligned", false);
    int[] address = site.input(0, 10, addressWidth);
    int firstRow = dataWidth == 1 && !Parts.isClassic(part) ? 70 : 60;
    List<int[]> lines = new ArrayList<>();
    for (int line = 0; line < lineCount; line++) {
      lines.add(site.output(240, firstRow + 10 * line, dataWidth, DELAY));
    }
    Part rom =
        signals -> {
          long first = signals.number(address);
          for (int line = 0; line < lineCount; line++) {
            if (!signals.isDefined(address)) {
              signals.driveAll(lines.get(line), signals.flaw(address));
            } else if (first % lineCount != 0 && !mayBeMisaligned) {
              signals.driveAll(lines.get(line), ERROR);
            } else {
              signals.driveNumber(lines.get(line), contents.wordAt(first + line));
            }
          }
        };
    site.addLogic(rom, List.of(address), lines);
  }
}
