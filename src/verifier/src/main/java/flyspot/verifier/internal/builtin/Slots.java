package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.builtin.Netlist.Junction;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.wiring.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A netlist while it grows: its slots, and the parts that watch and drive them. */
final class Slots {
  private final Design design;
  private final Map<Integer, List<Integer>> driversOfJunction = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<int[]> watchedByPart = new ArrayList<>();
  private final List<int @Nullable []> outputsOfPart = new ArrayList<>();
  private byte[] levels = new byte[256];
  private short[] delays = new short[256];
  private int longestDelay = 1;
  private int count;
  private int size;

  Slots(Design design) {
    this.design = design;
  }

  /** Adds a slot with its level at power-on, and returns its number. */
  int add(int level) {
    grow(1);
    if (count == levels.length) {
      levels = Arrays.copyOf(levels, 2 * count);
      delays = Arrays.copyOf(delays, 2 * count);
    }
    levels[count] = (byte) level;
    return count++;
  }

  int[] add(int level, int slots) {
    int[] added = new int[slots];
    Arrays.setAll(added, unused -> add(level));
    return added;
  }

  /** Cells that hold a number at power-on. */
  int[] addNumber(long number, int bits) {
    int[] added = new int[bits];
    Arrays.setAll(added, bit -> add((int) (number >>> bit & 1)));
    return added;
  }

  /** A driver for a net, which is the net itself unless other things drive or pull it. */
  int driverOf(int net, boolean isJunction, int delay) {
    int driver = isJunction ? add(Level.FLOATING) : net;
    if (isJunction) {
      driversOfJunction.computeIfAbsent(net, unused -> new ArrayList<>()).add(driver);
    }
    delays[driver] = (short) delay;
    longestDelay = Math.max(longestDelay, delay);
    return driver;
  }

  void addPart(Part part, List<int[]> watched, @Nullable List<int[]> logicOutputs) {
    int[] nets = flatten(watched);
    grow(1 + nets.length);
    parts.add(part);
    watchedByPart.add(nets);
    outputsOfPart.add(logicOutputs == null ? null : flatten(logicOutputs));
  }

  /** Counts towards the limit on a design's size. */
  void grow(int amount) {
    size += amount;
    if (size > Layout.MAX_SIZE) {
      throw Layout.tooLarge(design);
    }
  }

  Netlist toNetlist() {
    Netlist netlist = new Netlist();
    netlist.powerOnLevels = Arrays.copyOf(levels, count);
    netlist.delayOfDriver = delays;
    netlist.longestDelay = longestDelay;
    netlist.parts = parts.toArray(Part[]::new);
    netlist.logicOutputs = outputsOfPart.toArray(int[][]::new);
    netlist.watchers = watchers();
    netlist.junctionOfDriver = new Junction[count];
    driversOfJunction.forEach(
        (net, drivers) -> {
          Junction junction =
              new Junction(net, levels[net], drivers.stream().mapToInt(d -> d).toArray());
          drivers.forEach(driver -> netlist.junctionOfDriver[driver] = junction);
        });
    return netlist;
  }

  static int[] flatten(List<int[]> arrays) {
    int[] all = {};
    for (int[] array : arrays) {
      all = Arrays.copyOf(all, all.length + array.length);
      System.arraycopy(array, 0, all, all.length - array.length, array.length);
    }
    return all;
  }

  private int[][] watchers() {
    int[] counts = new int[count];
    for (int[] nets : watchedByPart) {
      for (int net : nets) {
        counts[net]++;
      }
    }
    int[][] watchers = new int[count][];
    Arrays.setAll(watchers, slot -> new int[counts[slot]]);
    for (int part = 0; part < parts.size(); part++) {
      for (int net : watchedByPart.get(part)) {
        watchers[net][--counts[net]] = part;
      }
    }
    return watchers;
  }
}
