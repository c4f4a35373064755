package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LANE_ENABLE;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.OUTPUT_ENABLE;
import static flyspot.verifier.internal.ports.PortName.WRITE_ENABLE;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import java.util.List;

/** The RAM of 2.7.1 and the two of Logisim-evolution. All are blank at power-on. */
final class Ram {
  private static final int DELAY = 10;
  private static final int PAGE_BITS = 12;

  private final Trigger trigger;
  private final int[] address;
  private final int[] select;
  private final int[] writeEnable;
  private final int[] outputEnable;
  private final int[] lanes;
  private final boolean separate;
  private final List<int[]> inputs;
  private final boolean[] inputIsVoid;
  private final List<int[]> outputs;
  private final int[] contents;
  private final int storedBits;

  private Ram(Component part, Site site) {
    trigger = new Trigger(part, site);
    address = site.input(ADDRESS);
    select = site.input(CHIP_SELECT);
    writeEnable = site.input(WRITE_ENABLE);
    outputEnable = site.input(OUTPUT_ENABLE);
    lanes = Slots.flatten(site.inputs(LANE_ENABLE));
    separate = !site.ports(IN).isEmpty();
    List<Port> data = site.ports(separate ? IN : OUT);
    inputs = data.stream().map(site::nets).toList();
    inputIsVoid = new boolean[data.size()];
    data.forEach(port -> inputIsVoid[port.index()] = site.isVoid(port));
    outputs = site.outputs(OUT, DELAY);
    // Logisim keeps at least a page, so a misaligned line may reach past the last word.
    storedBits = outputs.size() > 1 ? Math.max(address.length, PAGE_BITS) : address.length;
    contents = site.cells(WordStore.NUMBER_BITS);
  }

  static void place(Component part, Site site) {
    Ram ram = new Ram(part, site);
    Part behaviour;
    if (part.version().isOriginal()) {
      behaviour = ram.original(part);
    } else {
      Part access =
          part.choice("enables", "byte", "line").equals("line")
              ? ram.byLines(part)
              : ram.byBytes(part);
      behaviour = signals -> ram.clearOr(access, signals);
    }
    int[][] controls =
        ram.trigger.watched(
            List.of(), ram.address, ram.select, ram.writeEnable, ram.outputEnable, ram.lanes);
    int[] allControls = Slots.flatten(List.of(controls));
    if (!ram.separate && !part.version().isOriginal()) {
      DeafToItself deaf = new DeafToItself(site, behaviour);
      deaf.listen(allControls, new int[0]);
      for (int line = 0; line < ram.outputs.size(); line++) {
        deaf.listen(ram.inputs.get(line), ram.outputs.get(line));
      }
      behaviour = deaf;
    }
    site.addMemory(behaviour, allControls, Slots.flatten(ram.inputs));
  }

  /** With one data port, it writes whenever its output is off. */
  private Part original(Component part) {
    int deselected = Rom.deselectingLevel(part);
    return signals -> {
      boolean fires = trigger.fires(signals);
      boolean shows = signals.get(outputEnable) != LOW;
      if (trigger.clears(signals)) {
        signals.storeNumber(contents, WordStore.BLANK);
      }
      if (signals.get(select) == deselected) {
        driveAll(signals, FLOATING);
      } else if (signals.isDefined(address)) {
        if (fires
            && !trigger.clears(signals)
            && (separate ? signals.get(writeEnable) != LOW : !shows)) {
          write(signals, 0, given(signals, 0));
        }
        if (shows) {
          signals.driveNumber(outputs.get(0), read(signals, 0));
        } else {
          driveAll(signals, FLOATING);
        }
      }
    };
  }

  private void clearOr(Part access, Signals signals) {
    if (trigger.clears(signals)) {
      signals.storeNumber(contents, WordStore.BLANK);
      driveAll(signals, separate ? LOW : FLOATING);
    } else {
      access.evaluate(signals);
    }
  }

  /** One to eight words at a time, read at once. */
  private Part byLines(Component part) {
    boolean mayBeMisaligned = part.flag("misaligned", false);
    boolean openLanesWrite = !part.version().isEvolution5();
    return signals -> {
      int flaw = signals.flaw(address);
      if (flaw == LOW && signals.number(address) % outputs.size() != 0 && !mayBeMisaligned) {
        flaw = ERROR;
      }
      boolean writes = trigger.fires(signals) && signals.get(writeEnable) == HIGH && flaw == LOW;
      for (int line = 0; writes && line < outputs.size(); line++) {
        int lane = lanes.length == 0 ? HIGH : signals.get(lanes[line]);
        if (lane == HIGH || (openLanesWrite && lane != LOW)) {
          write(signals, line, given(signals, line));
        }
      }
      flaw = signals.get(outputEnable) == LOW ? FLOATING : flaw;
      for (int line = 0; line < outputs.size(); line++) {
        if (flaw == LOW) {
          signals.driveNumber(outputs.get(line), read(signals, line));
        } else {
          signals.driveAll(outputs.get(line), flaw);
        }
      }
    };
  }

  /** One word, which a clocked RAM shows only at an edge unless it is set to read at once. */
  private Part byBytes(Component part) {
    String kind = part.choice("trigger", "rising", "falling", "high", "low");
    int writing = kind.equals("low") ? LOW : HIGH;
    boolean readsAtOnce = !kind.endsWith("ing") || part.flag("asyncread", false);
    boolean readsFirst = !readsAtOnce && part.choice("readbehav", "raw", "war").equals("war");
    boolean holdsWhenOff = "bibus".equals(part.attributes().getOrDefault("databus", "bibus"));
    return signals -> {
      boolean fires = trigger.fires(signals);
      int flaw = signals.flaw(address);
      long before = read(signals, 0);
      if (fires && flaw == LOW && signals.get(writeEnable) == writing) {
        long mask = lanes.length == 0 ? -1 : 0;
        for (int lane = 0; lane < lanes.length; lane++) {
          mask |= signals.get(lanes[lane]) == HIGH ? 0xFFL << (Byte.SIZE * lane) : 0;
        }
        write(signals, 0, (before & ~mask) | (given(signals, 0) & mask));
      }
      if (signals.get(outputEnable) == LOW) {
        if (!holdsWhenOff) {
          driveAll(signals, FLOATING);
        }
      } else if (flaw != LOW) {
        driveAll(signals, flaw);
      } else if (readsAtOnce || fires) {
        signals.driveNumber(outputs.get(0), readsFirst ? before : read(signals, 0));
      }
    };
  }

  /** An undefined word is written as all ones. */
  private long given(Signals signals, int line) {
    int[] word = inputs.get(line);
    return inputIsVoid[line] || signals.isDefined(word)
        ? signals.number(word)
        : -1L >>> (Long.SIZE - word.length);
  }

  private long read(Signals signals, int line) {
    long at = signals.number(address) + line;
    return at >> storedBits != 0
        ? 0
        : signals.words().read((int) signals.number(contents), storedBits, at);
  }

  private void write(Signals signals, int line, long word) {
    long at = signals.number(address) + line;
    if (at >> storedBits == 0) {
      signals.storeNumber(
          contents, signals.words().write((int) signals.number(contents), storedBits, at, word));
    }
  }

  private void driveAll(Signals signals, int level) {
    outputs.forEach(line -> signals.driveAll(line, level));
  }
}
