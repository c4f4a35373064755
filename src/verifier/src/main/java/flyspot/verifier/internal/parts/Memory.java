package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;

/** What RAM and ROM have in common. 2.7.1 and Logisim-evolution have quite different kinds. */
abstract class Memory implements Part {
  static final int DELAY = 10;
  static final int ROW = 10;
  static final int BOX_WIDTH = 240;

  private static final List<String> LINES = List.of("single", "dual", "quad", "octo");

  /** Adds the address, and the chip select of 2.7.1. Returns the width of a word. */
  static int addAddress(Component part, PortList ports) {
    int addressWidth = part.number("addrWidth", 8, 1, 24);
    if (part.version().isOriginal()) {
      ports.input(ADDRESS, -140, 0, addressWidth);
      ports.control(CHIP_SELECT, -90, 40);
    } else {
      ports.input(ADDRESS, 0, 10, addressWidth);
    }
    return part.number("dataWidth", 8, 1, Component.MAX_WIDTH);
  }

  /** How many words Logisim-evolution gives at a time. */
  static int lines(Component part) {
    return 1 << LINES.indexOf(part.choice("line", "single", "dual", "quad", "octo"));
  }

  static int dataRow(Component part, int controlHeight, int dataWidth, int line) {
    return controlHeight + ROW * line + (dataWidth == 1 && !Clocked.isClassic(part) ? ROW : 0);
  }

  /** The address of one of the words that are given at a time. It may lie past the last word. */
  static Word addressOf(Site site, Port line) {
    Word first = site.in(ADDRESS).high();
    return line.index() == 0
        ? first
        : first.resized(first.width() + LINES.size()).plus(line.index());
  }

  /** The address of several words at a time must be a multiple of their count. */
  static Levels addressFlaw(Site site) {
    Levels address = site.in(ADDRESS);
    int lowBits = site.part().flag("misaligned", false) ? 0 : site.ports(OUT).size() - 1;
    Word isMisaligned = address.high().and(Word.constant(lowBits, address.width())).any();
    return Levels.LOW.failing(isMisaligned).spoiltBy(address.flaw());
  }

  /**
   * A memory of 2.7.1 floats when it is off, and keeps its output while the address is undefined.
   */
  static void showOrKeep(Site site, Levels shown) {
    Levels selected = site.kept(site.port(OUT)).unless(site.in(ADDRESS).isDefined(), shown);
    site.drive(OUT, DELAY, Levels.FLOATING.unless(Clocked.isSelected(site), selected));
  }

  @Override
  public void draw(Component part, Placed placed) {
    int bits = placed.ports(OUT).get(0).width();
    int words = 1 << placed.ports(ADDRESS).get(0).width();
    String title = part.name() + " " + inThousands(words) + " × " + bits;
    int firstRow = placed.offsetOf(OUT).y();
    if (!Clocked.isClassic(part)) {
      Clocked.stack(placed, new Box(20, 0, 220, bits == 1 ? firstRow - 10 : firstRow), bits, title);
      return;
    }
    boolean original = part.version().isOriginal();
    int lines = placed.ports(OUT).size();
    int height =
        part.is("ROM") ? Math.max(140, 70 + 10 * lines) : firstRow + Math.max(64, 10 * lines + 10);
    Box body = original ? Box.of(-140, -40, 140, 80) : Box.of(0, 0, 240, height);
    Blocks.draw(placed, body, Clocked::nameOf);
    placed.pen().centred(body.middleX(), original ? -10 : 12, title, Font.PLAIN);
    placed.label(body, "north");
  }

  private static String inThousands(int words) {
    if (words >= 1 << 20) {
      return (words >> 20) + "M";
    }
    return words >= 1 << 10 ? (words >> 10) + "K" : String.valueOf(words);
  }
}
