package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.List;

/** Multiplexer, demultiplexer, decoder, priority encoder and bit selector. */
final class Plexers {
  private static final int DELAY = 3;

  private Plexers() {}

  static void multiplexer(Component part, Site site) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part, 1);
    boolean narrow = part.choice("size", "40", "20").equals("20");
    int length = narrow ? 20 : length(ways);
    List<int[]> data = new ArrayList<>();
    for (int way = 0; way < ways; way++) {
      data.add(site.input(facing.orient(-length, across(way, ways)), part.width(1)));
    }
    int side = selectSide(part, ways);
    side -= narrow && ways > 2 && side < 0 ? 10 : 0;
    int back = narrow ? -10 : -20;
    Selector selector =
        new Selector(part, site, facing.orient(back, side), facing.orient(back + 10, side));
    int[] output = site.tristateOutput(Point.ORIGIN, part.width(1), DELAY);
    Part multiplexer =
        signals -> {
          int way = selector.chosen(signals);
          if (way == Selector.NONE) {
            signals.driveAll(output, selector.levelWithoutChoice(signals));
          } else {
            signals.driveCopy(output, data.get(way));
          }
        };
    site.addLogic(multiplexer, selector.with(data), List.of(output));
  }

  static void demultiplexer(Component part, Site site) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part, 1);
    List<int[]> outputs = new ArrayList<>();
    for (int way = 0; way < ways; way++) {
      Point at = facing.orient(length(ways), across(way, ways));
      outputs.add(site.tristateOutput(at, part.width(1), DELAY));
    }
    int side = selectSide(part, ways);
    Selector selector = new Selector(part, site, facing.orient(20, side), facing.orient(10, side));
    distribute(part, site, selector, site.input(Point.ORIGIN, part.width(1)), outputs);
  }

  static void decoder(Component part, Site site) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part, 1);
    boolean beforeAnchor = isBottomLeft(part) != facing.isVertical();
    List<int[]> outputs = new ArrayList<>();
    for (int way = 0; way < ways; way++) {
      Point at =
          ways == 2
              ? facing.orient(10, 20 * way + (beforeAnchor ? -30 : 10))
              : facing.orient(20, 10 * way - (beforeAnchor ? 10 * ways : 0));
      outputs.add(site.tristateOutput(at, 1, DELAY));
    }
    Selector selector = new Selector(part, site, Point.ORIGIN, facing.orient(-10, 0));
    distribute(part, site, selector, new int[0], outputs);
  }

  static void priorityEncoder(Component part, Site site) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part, 3);
    int first = 10 - 5 * ways;
    int[] requests = new int[ways];
    for (int way = 0; way < ways; way++) {
      requests[way] = site.input(facing.orient(-40, first + 10 * way), 1)[0];
    }
    int[] enable = site.input(facing.orient(-20, first + 10 * ways), 1);
    int[] number = site.tristateOutput(Point.ORIGIN, selectBits(part, 3), DELAY);
    int[] enableOut = site.output(facing.orient(-20, first - 10), 1, DELAY);
    int[] anyRequest = site.output(facing.orient(0, 10), 1, DELAY);
    int disabled = disabledLevel(part);
    Part encoder =
        signals -> {
          boolean enabled = signals.get(enable) != LOW;
          long asking = enabled ? signals.number(requests) : 0;
          if (asking == 0) {
            signals.driveAll(number, enabled ? FLOATING : disabled);
          } else {
            signals.driveNumber(number, Long.SIZE - 1 - Long.numberOfLeadingZeros(asking));
          }
          signals.driveAll(enableOut, Level.of(enabled && asking == 0));
          signals.driveAll(anyRequest, Level.of(asking != 0));
        };
    site.addLogic(encoder, List.of(requests, enable), List.of(number, enableOut, anyRequest));
  }

  static void bitSelector(Component part, Site site) {
    Facing facing = part.facing();
    int width = part.width(8);
    int group = part.number("group", 1, 1, Component.MAX_WIDTH);
    int selectBits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros((width - 1) / group));
    boolean mirrored = facing == Facing.WEST && !part.version().isOriginal();
    int side = (isBottomLeft(part) != facing.isVertical()) != mirrored ? 10 : -10;
    Point dataAt = facing.orient(-30, 0);
    int[] output = site.output(Point.ORIGIN, group, DELAY);
    int[] data = site.input(dataAt, width);
    int[] select = site.input(facing.orient(-10, side), selectBits);
    int present = site.isVoid(dataAt) ? 0 : width;
    Part selector =
        signals -> {
          int first = (int) signals.number(select) * group;
          for (int bit = 0; bit < group; bit++) {
            int level = first + bit < present ? signals.get(data[first + bit]) : LOW;
            signals.drive(output[bit], signals.isDefined(select) ? level : FLOATING);
          }
        };
    site.addLogic(selector, List.of(data, select), List.of(output));
  }

  /** Sends the data to the chosen output; a decoder has no data and sends a 1. */
  private static void distribute(
      Component part, Site site, Selector selector, int[] data, List<int[]> outputs) {
    int unchosen = part.flag("tristate", false) ? FLOATING : LOW;
    Part distributor =
        signals -> {
          int chosen = selector.chosen(signals);
          int rest = chosen == Selector.NONE ? selector.levelWithoutChoice(signals) : unchosen;
          for (int way = 0; way < outputs.size(); way++) {
            if (way == chosen && data.length > 0) {
              signals.driveCopy(outputs.get(way), data);
            } else {
              signals.driveAll(outputs.get(way), way == chosen ? HIGH : rest);
            }
          }
        };
    site.addLogic(distributor, selector.with(List.of(data)), outputs);
  }

  private static int selectBits(Component part, int fallback) {
    return part.number("select", fallback, 1, 5);
  }

  private static int length(int ways) {
    return ways == 2 ? 30 : 40;
  }

  private static int across(int way, int ways) {
    return ways == 2 ? 20 * way - 10 : 10 * way - 5 * ways;
  }

  private static int selectSide(Component part, int ways) {
    return Math.max(20, 5 * ways) * (isBottomLeft(part) != part.facing().isVertical() ? 1 : -1);
  }

  private static boolean isBottomLeft(Component part) {
    return part.choice("selloc", "bl", "tr").equals("bl");
  }

  private static int disabledLevel(Component part) {
    String fallback = part.version().isOriginal() ? "Z" : "0";
    return part.choice("disabled", fallback, "Z", "0").equals("Z") ? FLOATING : LOW;
  }

  /** The select and enable ports. */
  private static final class Selector {
    static final int NONE = -1;

    private final int[] select;
    private final int[] enable;
    private final int disabled;

    Selector(Component part, Site site, Point selectAt, Point enableAt) {
      select = site.input(selectAt, selectBits(part, 1));
      enable = part.hasEnable() ? site.input(enableAt, 1) : new int[0];
      disabled = disabledLevel(part);
    }

    int chosen(Signals signals) {
      int enabled = enabled(signals);
      return enabled == LOW || enabled == ERROR || !signals.isDefined(select)
          ? NONE
          : (int) signals.number(select);
    }

    int levelWithoutChoice(Signals signals) {
      return switch (enabled(signals)) {
        case LOW -> disabled;
        case ERROR -> ERROR;
        default -> signals.flaw(select);
      };
    }

    List<int[]> with(List<int[]> data) {
      List<int[]> inputs = new ArrayList<>(data);
      inputs.add(select);
      inputs.add(enable);
      return inputs;
    }

    private int enabled(Signals signals) {
      return enable.length == 0 ? HIGH : signals.get(enable);
    }
  }
}
