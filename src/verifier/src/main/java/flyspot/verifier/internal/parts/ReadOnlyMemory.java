package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.RomContents;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.function.UnaryOperator;

/** The ROM. */
final class ReadOnlyMemory extends Memory {
  private static final int CONTROL_HEIGHT = 60;

  @Override
  public String attributes(Component part) {
    return "addrWidth|dataWidth|contents|line|misaligned" + Clocked.selectAttributes(part);
  }

  @Override
  public void ports(Component part, PortList ports) {
    int dataWidth = addAddress(part, ports);
    if (part.version().isOriginal()) {
      ports.tristate(OUT, Point.ORIGIN, dataWidth);
      return;
    }
    for (int line = 0; line < lines(part); line++) {
      ports.output(OUT, BOX_WIDTH, dataRow(part, CONTROL_HEIGHT, dataWidth, line), dataWidth);
    }
  }

  @Override
  public void behave(Component part, Site site) {
    UnaryOperator<Word> wordAt = site.rom(new RomContents(part), site.port(OUT).width());
    for (Port line : site.ports(OUT)) {
      Levels word = Levels.of(wordAt.apply(addressOf(site, line)));
      if (part.version().isOriginal()) {
        showOrKeep(site, word);
      } else {
        site.drive(line, DELAY, word.spoiltBy(addressFlaw(site)));
      }
    }
  }
}
