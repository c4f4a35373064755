package flyspot.app.labs.internal.course.faults;

import flyspot.app.labs.internal.course.faults.DetectorLogic.Gate;
import flyspot.app.labs.internal.course.faults.DetectorLogic.Input;
import flyspot.app.labs.internal.course.faults.DetectorLogic.Rail;
import flyspot.app.labs.internal.drawings.StarterDrawing;
import flyspot.kernel.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Lays the detector's gates out for Logisim: flip-flops on the left, an upright rail for each
 * signal, and gates on the right. The order of rails, gates and inputs is drawn by lot.
 */
final class RailDrawing {
  private static final int GRID = 10;
  private static final int PIN_X = 120;
  private static final int CLOCK_X = 240;
  private static final int RESET_X = 260;
  private static final int FLIP_FLOP_X = 310;
  private static final int FIRST_RAIL_X = 480;
  private static final int RAIL_SPACING = 50;
  private static final int RAIL_TOP = 110;
  private static final int GATE_X = 840;
  private static final int GATE_SIZE = 50;
  private static final int OUTPUT_X = 1040;
  private static final int CLOCK_Y = 850;
  private static final int RESET_Y = 890;
  private static final String WIRING = "0";
  private static final String GATES = "1";
  private static final String MEMORY = "4";
  private static final String BASE = "6";

  /** The row in which each signal comes to its rail. */
  private static final Map<Rail, Integer> ROWS =
      Map.of(
          Rail.PREVIOUS,
          150,
          Rail.CURRENT,
          190,
          Rail.P,
          290,
          Rail.C,
          430,
          Rail.J,
          580,
          Rail.G,
          730);

  private final Random random;
  private final StringBuilder sheet = new StringBuilder();
  private final Map<Rail, Integer> railX = new EnumMap<>(Rail.class);
  private final Map<Integer, SortedSet<Integer>> uprights = new TreeMap<>();
  private final Map<Rail, Place> nextStates = new EnumMap<>(Rail.class);
  private int lastGateY = 170;

  private record Place(int x, int y) {}

  RailDrawing(DetectorLogic logic, Random random) {
    this.random = random;
    for (Rail rail : shuffled(logic.rails())) {
      railX.put(rail, FIRST_RAIL_X + RAIL_SPACING * railX.size());
    }
    for (String sum : shuffled(logic.gates().stream().map(Gate::sum).distinct().toList())) {
      sum(sum, shuffled(logic.gates().stream().filter(gate -> gate.sum().equals(sum)).toList()));
    }
    input("clk", CLOCK_X, CLOCK_Y);
    input("rst", RESET_X, RESET_Y);
    logic.rails().forEach(this::source);
    uprights.forEach(
        (x, taps) -> {
          List<Integer> ys = List.copyOf(taps);
          IntStream.range(1, ys.size()).forEach(i -> wire(x, ys.get(i - 1), x, ys.get(i)));
        });
  }

  /** The text of the file, for the drawing a, b, c or d. */
  String file(String name, String stamp) {
    caption(40, 40, "Detector " + name);
    caption(40, 65, stamp);
    return StarterDrawing.file("detector_" + name, sheet.toString());
  }

  private void sum(String name, List<Gate> gates) {
    List<Place> products = gates.stream().map(this::product).toList();
    if (gates.get(0).isOutput()) {
      Place out = products.get(0);
      wire(out.x, out.y, OUTPUT_X, out.y);
      part(WIRING, "Pin", OUTPUT_X, out.y, "facing", "west", "output", true, "label", name);
      return;
    }
    int count = products.size();
    int y = count % 2 == 1 ? products.get(count / 2).y : products.get(0).y + 3 * GRID;
    part(GATES, "OR Gate", OUTPUT_X, y, "inputs", count);
    for (int i = 0; i < count; i++) {
      Place from = products.get(i);
      int inputY = y + inputOffset(i, count);
      // The outer wires turn further to the right, so that none crosses another.
      int turnX = OUTPUT_X - GATE_SIZE - 6 * GRID + Math.abs(inputY - y);
      wire(from.x, from.y, turnX, from.y);
      wire(turnX, from.y, turnX, inputY);
      wire(turnX, inputY, OUTPUT_X - GATE_SIZE - (gates.get(i).isOpen() ? GRID : 0), inputY);
    }
    nextStates.put(Rail.valueOf(name), new Place(OUTPUT_X, y));
    caption(OUTPUT_X + 7 * GRID, y + GRID / 2, "next " + name);
  }

  private Place product(Gate gate) {
    int x = GATE_X + GRID * random.nextInt(6);
    int y = lastGateY + GRID * (6 + random.nextInt(3));
    while (meetsASource(y, gate.inputs().size())) {
      y += GRID;
    }
    lastGateY = y;
    List<Input> inputs = shuffled(gate.inputs());
    List<Object> attributes = new ArrayList<>(List.of("inputs", inputs.size()));
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      int portX = x - GATE_SIZE - (input.isInverted() ? GRID : 0);
      tap(
          xOf(input.rail()),
          y + inputOffset(i, inputs.size()),
          portX - (input.isOpen() ? GRID : 0));
      if (input.isInverted()) {
        attributes.addAll(List.of("negate" + i, true));
      }
    }
    part(GATES, "AND Gate", x, y, attributes.toArray());
    return new Place(x, y);
  }

  // A wire from a rail would overlap one that comes to another rail in the same row.
  private static boolean meetsASource(int y, int inputs) {
    return IntStream.range(0, inputs).anyMatch(i -> ROWS.containsValue(y + inputOffset(i, inputs)));
  }

  /**
   * Where Logisim puts an input of a gate of medium size; an even number leaves the middle free.
   */
  private static int inputOffset(int index, int count) {
    int place = index - count / 2 + (count % 2 == 0 && index >= count / 2 ? 1 : 0);
    return place * (count <= 3 ? 2 * GRID : GRID);
  }

  private void source(Rail rail) {
    int y = rowOf(rail);
    uprights.computeIfAbsent(xOf(rail), x -> new TreeSet<>()).add(RAIL_TOP);
    caption(xOf(rail) - GRID, RAIL_TOP - GRID, rail.label());
    if (rail == Rail.PREVIOUS || rail == Rail.CURRENT) {
      input(rail.label(), feedX(rail), y);
      tap(xOf(rail), y, feedX(rail));
      return;
    }
    part(MEMORY, "D Flip-Flop", FLIP_FLOP_X, y - GRID, "appearance", "logisim_evolution");
    caption(FLIP_FLOP_X, y - 2 * GRID, rail.label());
    tap(xOf(rail), y, FLIP_FLOP_X + 5 * GRID);
    tap(CLOCK_X, y + 4 * GRID, FLIP_FLOP_X - GRID);
    tap(RESET_X, y + 7 * GRID, FLIP_FLOP_X + 2 * GRID);
    wire(FLIP_FLOP_X + 2 * GRID, y + 5 * GRID, FLIP_FLOP_X + 2 * GRID, y + 7 * GRID);
    tap(feedX(rail), y, FLIP_FLOP_X - GRID);
    Place next = nextStates.get(rail);
    if (next != null) {
      int margin = GRID * (rail == Rail.J ? 4 : 6);
      int bottom = Math.max(lastGateY, RESET_Y) + margin;
      wire(next.x, next.y, next.x + margin, next.y);
      wire(next.x + margin, next.y, next.x + margin, bottom);
      tap(feedX(rail), bottom, next.x + margin);
    }
  }

  /** The upright wire by which a cell reaches its flip-flop, or a next state comes back. */
  private static int feedX(Rail rail) {
    return switch (rail) {
      case PREVIOUS, P -> 210;
      case CURRENT, C -> 180;
      case J -> 200;
      case G -> 170;
    };
  }

  private void input(String label, int toX, int y) {
    part(WIRING, "Pin", PIN_X, y, "label", label);
    tap(toX, y, PIN_X);
  }

  /** A level wire from an upright one. */
  private void tap(int uprightX, int y, int toX) {
    uprights.computeIfAbsent(uprightX, x -> new TreeSet<>()).add(y);
    wire(uprightX, y, toX, y);
  }

  private void wire(int x1, int y1, int x2, int y2) {
    if (x1 != x2 || y1 != y2) {
      sheet.append(
          Text.format(
              "    <wire from=\"(%d,%d)\" to=\"(%d,%d)\"/>\n",
              Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)));
    }
  }

  private void caption(int x, int y, String text) {
    part(BASE, "Text", x, y, "font", "SansSerif plain 14", "halign", "left", "text", text);
  }

  private void part(String library, String kind, int x, int y, Object... attributes) {
    sheet.append(
        Text.format("    <comp lib=\"%s\" loc=\"(%d,%d)\" name=\"%s\">\n", library, x, y, kind));
    for (int i = 0; i < attributes.length; i += 2) {
      String value = Text.xml(attributes[i + 1].toString());
      sheet.append("      <a name=\"" + attributes[i] + "\" val=\"" + value + "\"/>\n");
    }
    sheet.append("    </comp>\n");
  }

  private int xOf(Rail rail) {
    return Objects.requireNonNull(railX.get(rail));
  }

  private static int rowOf(Rail rail) {
    return Objects.requireNonNull(ROWS.get(rail));
  }

  private <T> List<T> shuffled(List<T> items) {
    List<T> order = new ArrayList<>(items);
    Collections.shuffle(order, random);
    return order;
  }
}
