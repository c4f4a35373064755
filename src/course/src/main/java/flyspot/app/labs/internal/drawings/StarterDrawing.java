package flyspot.app.labs.internal.drawings;

import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Specification;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The drawing that a student starts from: a table's pins, and Logisim's usual tools. */
public final class StarterDrawing {
  private static final Pattern BUS_BIT = Pattern.compile("(.+)\\[([1-5]?[0-9]|6[0-3])]");
  private static final int INPUT_X = 120;
  private static final int OUTPUT_X = 900;
  private static final int TOP = 80;
  private static final int SPACING = 60;
  private static final String OUTPUT =
      "<a name=\"output\" val=\"true\"/><a name=\"facing\" val=\"west\"/>";

  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8" standalone="no"?>
      <project source="3.8.0" version="1.0">
        <lib desc="#Wiring" name="0"/>
        <lib desc="#Gates" name="1"/>
        <lib desc="#Plexers" name="2"/>
        <lib desc="#Arithmetic" name="3"/>
        <lib desc="#Memory" name="4"/>
        <lib desc="#I/O" name="5"/>
        <lib desc="#Base" name="6"/>
        <lib desc="#TTL" name="7"/>
        <main name="%1$s"/>
        <mappings>
          <tool lib="6" map="Button2" name="Poke Tool"/>
          <tool lib="6" map="Button3" name="Menu Tool"/>
          <tool lib="6" map="Ctrl Button1" name="Menu Tool"/>
        </mappings>
        <toolbar>
          <tool lib="6" name="Poke Tool"/>
          <tool lib="6" name="Edit Tool"/>
          <tool lib="6" name="Wiring Tool"/>
          <tool lib="6" name="Text Tool"/>
          <sep/>
          <tool lib="0" name="Pin"/>
          <tool lib="0" name="Pin"><a name="facing" val="west"/><a name="output" val="true"/></tool>
          <sep/>
          <tool lib="1" name="NOT Gate"/>
          <tool lib="1" name="AND Gate"/>
          <tool lib="1" name="OR Gate"/>
          <tool lib="1" name="XOR Gate"/>
          <tool lib="1" name="NAND Gate"/>
          <tool lib="1" name="NOR Gate"/>
          <sep/>
          <tool lib="4" name="D Flip-Flop"/>
          <tool lib="4" name="Register"/>
        </toolbar>
        <circuit name="%1$s">
      %2$s  </circuit>
      </project>
      """;

  private StarterDrawing() {}

  /** The text of the file. Signals such as {@code a[1]} and {@code a[0]} share one bus pin. */
  public static String of(StateTable table) {
    return of(
        table, table.inputs().stream().noneMatch("clk"::equalsIgnoreCase), !hasOwnReset(table));
  }

  /** The same with or without pins for the clock and the reset. */
  public static String of(StateTable table, boolean withClock, boolean withReset) {
    return file("main", sheet(inputs(table, withClock, withReset), table));
  }

  /** The same for any specification, with the clock and the reset that it has. */
  public static byte[] of(Specification specification) {
    return of(Map.of("main", specification));
  }

  /** A circuit for each specification, by their names. The first is the main one. */
  public static byte[] of(Map<String, Specification> circuits) {
    StringBuilder sheets = new StringBuilder();
    circuits.forEach(
        (name, specification) ->
            sheets
                .append(
                    sheets.isEmpty()
                        ? ""
                        : "  </circuit>\n  <circuit name=\"" + Text.xml(name) + "\">\n")
                .append(sheet(inputs(specification), specification.signals())));
    String main = Text.xml(circuits.keySet().iterator().next());
    return file(main, sheets.toString()).getBytes(StandardCharsets.UTF_8);
  }

  /** The same as empty modules. */
  public static byte[] asVerilog(Map<String, Specification> modules) {
    StringBuilder text = new StringBuilder();
    modules.forEach(
        (name, specification) -> {
          List<String> ports = new ArrayList<>();
          inputs(specification).forEach((label, width) -> ports.add(port("input", label, width)));
          widths(specification.signals().outputs())
              .forEach((label, width) -> ports.add(port("output", label, width)));
          text.append(
              "module "
                  + identifier(name)
                  + " (\n"
                  + String.join(",\n", ports)
                  + "\n);\n\nendmodule\n");
        });
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** A file of one circuit, around the XML of its parts and wires. */
  public static String file(String circuit, String sheet) {
    return Text.format(FILE, circuit, sheet);
  }

  /** Whether the table's rows say what the reset does, as for any other input. */
  static boolean hasOwnReset(StateTable table) {
    return table.inputs().stream().anyMatch(name -> name.matches("(?i)n?(rst|reset)(_?n)?"));
  }

  private static String port(String direction, String label, int width) {
    return "  " + direction + (width == 1 ? " " : " [" + (width - 1) + ":0] ") + identifier(label);
  }

  private static String identifier(String name) {
    return name.matches("[a-zA-Z_]\\w*") ? name : "\\" + StateTable.asWord(name) + " ";
  }

  private static Map<String, Integer> inputs(Specification specification) {
    StateTable table = specification.signals();
    if (specification.table().isPresent()) {
      boolean hasStates = table.states().size() > 1;
      return inputs(table, hasStates, hasStates && !hasOwnReset(table));
    }
    List<CheckKind> controls = specification.furtherChecks();
    return inputs(table, controls.contains(CheckKind.CLOCK), controls.contains(CheckKind.RESET));
  }

  private static Map<String, Integer> inputs(
      StateTable table, boolean withClock, boolean withReset) {
    Map<String, Integer> inputs = new LinkedHashMap<>();
    if (withClock) {
      inputs.put("clk", 1);
    }
    if (withReset) {
      inputs.put("rst", 1);
    }
    inputs.putAll(widths(table.inputs()));
    return inputs;
  }

  private static String sheet(Map<String, Integer> inputs, StateTable table) {
    return pins(inputs, INPUT_X, "") + pins(widths(table.outputs()), OUTPUT_X, OUTPUT);
  }

  private static Map<String, Integer> widths(List<String> signals) {
    Map<String, Integer> widths = new LinkedHashMap<>();
    for (String signal : signals) {
      Matcher bit = BUS_BIT.matcher(signal);
      if (bit.matches() && !signals.contains(bit.group(1))) {
        widths.merge(bit.group(1), Integer.parseInt(bit.group(2)) + 1, Math::max);
      } else {
        widths.put(signal, 1);
      }
    }
    return widths;
  }

  private static String pins(Map<String, Integer> widths, int x, String attributes) {
    StringBuilder pins = new StringBuilder();
    int y = TOP;
    for (Map.Entry<String, Integer> pin : widths.entrySet()) {
      String width =
          pin.getValue() == 1 ? "" : "<a name=\"width\" val=\"" + pin.getValue() + "\"/>";
      pins.append(
          Text.format(
              "    <comp lib=\"0\" loc=\"(%d,%d)\" name=\"Pin\"><a name=\"label\" val=\"%s\"/>%s</comp>\n",
              x, y, Text.xml(pin.getKey()), width + attributes));
      y += SPACING;
    }
    return pins.toString();
  }
}
