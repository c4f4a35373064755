package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import java.util.List;

/** The ROM, of which 2.7.1 and Logisim-evolution have quite different kinds. */
final class Rom {
  private static final int DELAY = 10;

  private Rom() {}

  static void place(Component part, Site site) {
    RomContents contents = site.contents(() -> new RomContents(part));
    if (part.version().isOriginal()) {
      original(part, site, contents);
    } else {
      evolution(part, site, contents);
    }
  }

  /** The level at a chip select that switches the part off. Logisim-ITA lets it be chosen. */
  static int deselectingLevel(Component part) {
    return Level.of(part.version().isIta() && part.choice("Select", "high", "low").equals("low"));
  }

  /** It has a chip select, and holds its output while the address is undefined. */
  private static void original(Component part, Site site, RomContents contents) {
    int[] data = site.output(OUT, DELAY);
    int[] address = site.input(ADDRESS);
    int[] select = site.input(CHIP_SELECT);
    int deselected = deselectingLevel(part);
    Part rom =
        signals -> {
          if (signals.get(select) == deselected) {
            signals.driveAll(data, FLOATING);
          } else if (signals.isDefined(address)) {
            signals.driveNumber(data, contents.wordAt(signals.number(address)));
          }
        };
    site.addMemory(rom, address, select);
  }

  /** It gives one to eight words at a time. */
  private static void evolution(Component part, Site site, RomContents contents) {
    boolean mayBeMisaligned = part.flag("misaligned", false);
    int[] address = site.input(ADDRESS);
    List<int[]> lines = site.outputs(OUT, DELAY);
    int lineCount = lines.size();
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
