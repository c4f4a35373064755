package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LANE_ENABLE;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.OUTPUT_ENABLE;
import static flyspot.verifier.internal.ports.PortName.WRITE_ENABLE;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.builtin.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** The RAM of 2.7.1 and the two of Logisim-evolution, with a cell for every bit. */
final class RamLogic {
  private static final int MAX_BITS = 1 << 14;

  private final Translation.Place place;
  private final Component part;
  private final Clocking clocking;
  private final int[] address;
  private final int[] select;
  private final int[] writeEnable;
  private final int[] outputEnable;
  private final int[] lanes;
  private final boolean separate;
  private final List<Port> dataPorts;
  private final List<int[]> inputs;
  private final List<int[]> outputs;
  private final List<int[]> contents;

  /** Logisim-evolution's RAM does not look at its clock while it is cleared. */
  private final int[] lastClock;

  private RamLogic(Translation.Place place) {
    this.place = place;
    part = place.part();
    Site site = place.site();
    clocking = new Clocking(place);
    address = site.input(ADDRESS);
    select = site.input(CHIP_SELECT);
    writeEnable = site.input(WRITE_ENABLE);
    outputEnable = site.input(OUTPUT_ENABLE);
    lanes = Translation.flat(site.inputs(LANE_ENABLE));
    separate = !site.ports(IN).isEmpty();
    dataPorts = site.ports(separate ? IN : OUT);
    inputs = dataPorts.stream().map(site::nets).toList();
    outputs = site.outputs(OUT, RomLogic.DELAY);
    int width = outputs.get(0).length;
    if ((long) width << address.length > MAX_BITS) {
      throw new NotCompilable("the ", part.place(), " has more than " + MAX_BITS + " bits");
    }
    contents = Stream.generate(() -> site.cells(width)).limit(1 << address.length).toList();
    boolean missesEdges = !part.version().isOriginal() && clocking.clear.length > 0;
    lastClock = site.cells(missesEdges ? clocking.clock.length : 0);
  }

  static void place(Translation.Place place) {
    RamLogic ram = new RamLogic(place);
    if (ram.part.version().isOriginal()) {
      ram.original();
    } else if (ram.part.choice("enables", "byte", "line").equals("line")) {
      ram.byLines();
    } else {
      ram.byBytes();
    }
  }

  /** With one data port, it writes whenever its output is off. */
  private void original() {
    place.memory(
        clocking.watched(address, select, writeEnable, outputEnable, inputs.get(0)),
        contents,
        now -> {
          int fires = fires(now);
          if (fires != Aig.FALSE) {
            int asked = separate ? Aig.not(now.isLow(writeEnable)) : now.isLow(outputEnable);
            int selected = Aig.not(Clocking.deselects(now, part, select));
            write(
                now,
                0,
                now.aig.all(fires, asked, selected, now.isDefined(address)),
                bit -> Aig.TRUE);
          }
          clear(now);
        });
    place.logic(
        with(contents, address, select, outputEnable),
        outputs,
        now -> {
          int[] word = read(now, 0);
          RomLogic.showOrHold(
              now,
              outputs.get(0),
              Clocking.deselects(now, part, select),
              address,
              bit -> now.choose(now.isLow(outputEnable), Bit.FLOATING, Bit.of(word[bit])));
        });
  }

  /** One to eight words at a time, read at once. */
  private void byLines() {
    place.memory(
        clocking.watched(address, writeEnable, lanes, Translation.flat(inputs)),
        with(contents, lastClock),
        now -> {
          int fires = fires(now);
          for (int line = 0; fires != Aig.FALSE && line < outputs.size(); line++) {
            Bit lane = lanes.length == 0 ? Bit.HIGH : now.get(lanes[line]);
            int open =
                part.version().isEvolution5()
                    ? now.is(lane, Level.HIGH)
                    : Aig.not(now.is(lane, Level.LOW));
            int addressed =
                Aig.not(RomLogic.addressFlaw(now, part, address, outputs.size()).undefined());
            write(
                now,
                line,
                now.aig.all(fires, now.isHigh(writeEnable), addressed, open),
                bit -> Aig.TRUE);
          }
          clear(now);
        });
    place.logic(
        with(contents, address, outputEnable, clocking.clear),
        outputs,
        now -> {
          Bit flaw = RomLogic.addressFlaw(now, part, address, outputs.size());
          Bit instead = now.choose(now.isLow(outputEnable), Bit.FLOATING, flaw);
          for (int line = 0; line < outputs.size(); line++) {
            int[] word = read(now, line);
            now.driveEach(
                outputs.get(line), bit -> unlessCleared(now, now.spoilt(instead, word[bit])));
          }
        });
  }

  /** One word, which a clocked RAM shows only at an edge unless it is set to read at once. */
  private void byBytes() {
    String kind = part.choice("trigger", "rising", "falling", "high", "low");
    boolean readsAtOnce = !kind.endsWith("ing") || part.flag("asyncread", false);
    boolean readsFirst = !readsAtOnce && part.choice("readbehav", "raw", "war").equals("war");
    boolean holdsWhenOff = "bibus".equals(part.attributes().getOrDefault("databus", "bibus"));
    int[] output = outputs.get(0);
    place.memory(
        with(clocking.watched(writeEnable, lanes, inputs.get(0)), address, outputEnable),
        with(contents, lastClock, output),
        now -> {
          int fires = fires(now);
          int shows = readsAtOnce ? Aig.TRUE : fires;
          int[] before = readsFirst && shows != Aig.FALSE ? read(now, 0) : new int[output.length];
          if (fires != Aig.FALSE) {
            int asked = now.is(now.get(writeEnable), Level.of(!kind.equals("low")));
            IntUnaryOperator lane =
                bit ->
                    lanes.length == 0
                        ? Aig.TRUE
                        : now.is(now.get(lanes[bit / Byte.SIZE]), Level.HIGH);
            write(now, 0, now.aig.all(fires, asked, now.isDefined(address)), lane);
          }
          int[] word = readsFirst || shows == Aig.FALSE ? before : read(now, 0);
          for (int bit = 0; bit < output.length; bit++) {
            Bit held = now.promised(output[bit]);
            Bit on =
                now.choose(
                    now.isDefined(address),
                    now.choose(shows, Bit.of(word[bit]), held),
                    now.flaw(address));
            Bit level = now.choose(now.isLow(outputEnable), holdsWhenOff ? held : Bit.FLOATING, on);
            now.drive(output[bit], unlessCleared(now, level));
          }
          clear(now);
        });
  }

  /** Ask once in every run. */
  private int fires(Logic now) {
    if (lastClock.length == 0) {
      return clocking.fires(now);
    }
    int fires = clocking.firesAfter(now, now.get(lastClock));
    now.storeIf(Aig.not(clocking.clears(now)), lastClock, bit -> now.get(clocking.clock));
    return fires;
  }

  private Bit unlessCleared(Logic now, Bit level) {
    return now.choose(clocking.clears(now), separate ? Bit.LOW : Bit.FLOATING, level);
  }

  private void clear(Logic now) {
    contents.forEach(word -> now.storeIf(clocking.clears(now), word, bit -> Bit.LOW));
  }

  private int[] read(Logic now, int line) {
    int[] index = now.number(address);
    return Words.of(
        outputs.get(0).length,
        bit ->
            now.words.select(
                index,
                at ->
                    at + line < contents.size()
                        ? now.get(contents.get(at + line)[bit]).value()
                        : Aig.FALSE));
  }

  /** An undefined word is written as all ones. */
  private void write(Logic now, int line, int condition, IntUnaryOperator takesBit) {
    if (condition == Aig.FALSE) {
      return;
    }
    int[] data = now.number(inputs.get(line));
    int allOnes =
        place.site().isVoid(dataPorts.get(line))
            ? Aig.FALSE
            : Aig.not(now.isDefined(inputs.get(line)));
    int[] index = now.number(address);
    for (int at = 0; at + line < contents.size(); at++) {
      int[] cells = contents.get(at + line);
      now.storeIf(
          now.aig.and(condition, now.words.is(index, at)),
          cells,
          bit ->
              now.choose(
                  takesBit.applyAsInt(bit),
                  Bit.of(now.aig.or(allOnes, data[bit])),
                  now.get(cells[bit])));
    }
  }

  private static List<int[]> with(List<int[]> some, int[]... more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }
}
