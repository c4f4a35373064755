package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LANE_ENABLE;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.OUTPUT_ENABLE;
import static flyspot.verifier.internal.ports.PortName.WRITE_ENABLE;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Ram;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Trigger;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.ports.PortList;
import java.util.ArrayList;
import java.util.List;

/**
 * The RAM of 2.7.1 and the two of Logisim-evolution. All are blank at power-on. One with no {@code
 * IN} port is written through its {@code OUT} ports.
 */
final class ReadWriteMemory extends Memory {
  /** Logisim keeps at least a page, so a misaligned line may reach past the last word. */
  private static final int PAGE = 1 << 12;

  @Override
  public String attributes(Component part) {
    return part.version().isOriginal()
        ? "addrWidth|dataWidth|bus" + Clocked.selectAttributes(part)
        : "addrWidth|dataWidth|enables|type|clearpin|trigger|asyncread|readbehav|byteenables|databus|line|misaligned";
  }

  @Override
  public boolean changedIn5(Component part) {
    return isByLines(part) || busOf(part).equals("bibusControlled");
  }

  @Override
  public void ports(Component part, PortList ports) {
    int dataWidth = addAddress(part, ports);
    if (part.version().isOriginal()) {
      originalPorts(part, ports, dataWidth);
    } else {
      evolutionPorts(part, ports, dataWidth);
    }
  }

  private static void originalPorts(Component part, PortList ports, int dataWidth) {
    String bus = part.choice("bus", "combined", "asynch", "separate");
    ports.control(OUTPUT_ENABLE, -50, 40);
    ports.control(CLEAR, -30, 40);
    if (!bus.equals("asynch")) {
      ports.control(CLOCK, -70, 40);
    }
    if (bus.equals("separate")) {
      ports.control(WRITE_ENABLE, -110, 40);
      ports.input(IN, -140, 20, dataWidth);
      ports.tristate(OUT, Point.ORIGIN, dataWidth);
    } else {
      ports.add(OUT, Point.ORIGIN, dataWidth, Role.READS_AND_DRIVES);
    }
  }

  private static void evolutionPorts(Component part, PortList ports, int dataWidth) {
    boolean byLines = isByLines(part);
    boolean separate = !busOf(part).equals("bidir");
    boolean onEdge = Clocked.triggerOf(part).endsWith("ing");
    boolean byBytes =
        onEdge && part.choice("byteenables", "NobyteEnables", "byteEnables").equals("byteEnables");
    int lines = byLines ? lines(part) : 1;
    int lanes = byLines ? lines : (byBytes ? (dataWidth + Byte.SIZE - 1) / Byte.SIZE : 1);
    lanes = lanes == 1 ? 0 : lanes;
    boolean compact = byLines && Clocked.isClassic(part);
    boolean hasClock = byLines || onEdge;
    int firstLaneRow = compact ? 40 : 70;
    int clockRow = firstLaneRow + ROW * lanes;
    ports.control(WRITE_ENABLE, 0, compact ? 30 : 50);
    if (!separate || !byLines) {
      ports.control(OUTPUT_ENABLE, 0, compact ? 20 : 60);
    }
    for (int lane = 0; lane < lanes; lane++) {
      ports.control(LANE_ENABLE, 0, firstLaneRow + ROW * (byLines ? lane : lanes - 1 - lane));
    }
    if (hasClock) {
      ports.control(CLOCK, 0, clockRow);
    }
    if (part.flag("clearpin", false)) {
      ports.control(CLEAR, 40, 0);
    }
    int controlHeight = clockRow + (hasClock ? 2 * ROW : ROW);
    int right = separate || Clocked.isClassic(part) ? BOX_WIDTH : BOX_WIDTH + 10;
    for (int line = 0; line < lines; line++) {
      int row = dataRow(part, controlHeight, dataWidth, line);
      if (separate) {
        ports.input(IN, 0, row, dataWidth);
      }
      ports.add(
          OUT, new Point(right, row), dataWidth, separate ? Role.MAY_DRIVE : Role.READS_AND_DRIVES);
    }
  }

  @Override
  public void behave(Component part, Site site) {
    boolean original = part.version().isOriginal();
    Word clears = Clocked.isOn(site, CLEAR);
    int size = 1 << site.port(ADDRESS).width();
    int spare = size < PAGE ? site.ports(OUT).size() - 1 : 0;
    // Logisim-evolution's RAM does not look at its clock while it is cleared.
    Trigger trigger = Clocked.edgeOrLevel(site, original ? Word.TRUE : clears.not());
    Ram ram = site.ram(size + spare, site.port(OUT).width(), trigger, clears);
    if (original) {
      original(site, ram);
      return;
    }
    List<Levels> words =
        isByLines(part) ? byLines(part, site, ram) : List.of(byBytes(part, site, ram));
    for (Port line : site.ports(OUT)) {
      site.drive(line, DELAY, words.get(line.index()).unless(clears, whileCleared(site)));
    }
    if (!site.has(IN)) {
      site.ignoreEchoes();
    }
  }

  /** With one data port, it writes whenever its output is off. */
  private static void original(Site site, Ram ram) {
    Levels address = site.in(ADDRESS);
    Word shows = site.in(OUTPUT_ENABLE).notLow();
    Word isAsked = site.has(IN) ? site.in(WRITE_ENABLE).notLow() : shows.not();
    ram.write(
        Clocked.isSelected(site).and(isAsked).and(address.isDefined()),
        address.high(),
        0,
        given(site, 0));
    site.run(ram);
    showOrKeep(site, Levels.FLOATING.unless(shows, Levels.of(ram.read(address.high()))));
  }

  /** One to eight words at a time, read at once. */
  private static List<Levels> byLines(Component part, Site site, Ram ram) {
    Levels flaw = addressFlaw(site);
    List<Levels> words = new ArrayList<>();
    for (Port line : site.ports(OUT)) {
      Levels lane = site.has(LANE_ENABLE) ? site.in(LANE_ENABLE, line.index()) : Levels.HIGH;
      Word isAsked =
          site.in(WRITE_ENABLE)
              .high()
              .and(part.version().isEvolution5() ? lane.high() : lane.notLow());
      Word address = addressOf(site, line);
      ram.write(isAsked.andNot(flaw.undefined()), address, 0, given(site, line.index()));
      words.add(
          Levels.FLOATING.unless(
              site.in(OUTPUT_ENABLE).notLow(), Levels.of(ram.read(address)).spoiltBy(flaw)));
    }
    site.run(ram);
    return words;
  }

  /** One word, which a clocked RAM shows only at an edge unless it is set to read at once. */
  private static Levels byBytes(Component part, Site site, Ram ram) {
    Levels address = site.in(ADDRESS);
    Word isAsked =
        site.in(WRITE_ENABLE).at(!Clocked.triggerOf(part).equals("low")).and(address.isDefined());
    Word stored = ram.read(address.high());
    Word data = given(site, 0);
    int laneWidth = site.has(LANE_ENABLE) ? Byte.SIZE : data.width();
    List<Word> afterWriting = new ArrayList<>();
    for (int first = 0; first < data.width(); first += laneWidth) {
      int count = Math.min(laneWidth, data.width() - first);
      Word writes =
          site.has(LANE_ENABLE)
              ? isAsked.and(site.in(LANE_ENABLE, first / laneWidth).high())
              : isAsked;
      ram.write(writes, address.high(), first, data.bits(first, count));
      afterWriting.add(stored.bits(first, count).unless(writes, data.bits(first, count)));
    }

    Word isOn = site.in(OUTPUT_ENABLE).notLow();
    Word keeps = Word.of(busOf(part).equals("bibus"));
    Word floats = isOn.or(keeps).not();
    Levels shown;
    if (ram.trigger().clock().isEmpty() || part.flag("asyncread", false)) {
      site.run(ram);
      Levels word =
          Levels.of(stored).spoiltBy(address.flaw()).unless(ram.clears(), whileCleared(site));
      shown = site.latched("read", isOn.or(keeps.not()).or(ram.clears()), word);
    } else {
      boolean readsFirst = part.choice("readbehav", "raw", "war").equals("war");
      shown =
          site.register("read", data.width(), ram.trigger(), Level.FLOATING)
              .force(ram.clears(), whileCleared(site))
              .force(floats, Levels.FLOATING)
              .force(isOn.andNot(address.isDefined()), address.flaw())
              .load(isOn, readsFirst ? stored : Word.join(afterWriting))
              .levels();
      site.run(ram);
    }
    return shown.unless(floats, Levels.FLOATING);
  }

  /** An undefined word is written as all ones, and one with no wire as 0. */
  private static Word given(Site site, int line) {
    Port port = site.ports(site.has(IN) ? IN : OUT).get(line);
    return site.in(port).high().unless(site.in(port).isDefined().not(), site.isVoid(port) ? 0 : -1);
  }

  private static Levels whileCleared(Site site) {
    return site.has(IN) ? Levels.LOW : Levels.FLOATING;
  }

  private static boolean isByLines(Component part) {
    return part.choice("enables", "byte", "line").equals("line");
  }

  private static String busOf(Component part) {
    return part.choice("databus", "bibus", "bidir", "bibusControlled");
  }
}
