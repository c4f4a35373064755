package flyspot.verifier.internal.verilog;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.Bus;
import flyspot.verifier.internal.pins.Pinout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A state table as a Verilog module, with a line for each row. A don't-care becomes 0. */
public final class TableVerilog {
  private final StateTable table;
  private final Names names = new Names();
  private final List<String> ports = new ArrayList<>();
  private final Map<String, String> stateNames = new HashMap<>();
  private final StringBuilder body = new StringBuilder();

  private TableVerilog(StateTable table) {
    this.table = table;
  }

  public static String of(StateTable table, String name) {
    TableVerilog module = new TableVerilog(table);
    module.write();
    return Names.comment("A state table, written by Flyspot.")
        + "\n\nmodule "
        + new Names().of(name)
        + " (\n  "
        + String.join(",\n  ", module.ports)
        + "\n);\n"
        + module.body.toString().indent(2).replaceAll("(?m)^ +$", "")
        + "endmodule\n";
  }

  private void write() {
    String inputs = declare(table.inputs(), "input ");
    String outputs = declare(table.outputs(), "output reg ");
    boolean hasState = table.states().size() > 1;
    String state = names.of("state");
    String next = names.of("next");
    if (hasState) {
      register(state, next);
    }
    // The rows may overlap, so each adds its ones to those before.
    body.append(inputs.isEmpty() && !hasState ? "initial begin\n" : "always @* begin\n");
    body.append(hasState ? "  " + next + " = " + state + ";\n" : "");
    body.append("  " + outputs + " = 0;\n");
    for (StateTable.Row row : table.rows()) {
      List<String> tests = new ArrayList<>();
      if (hasState && !row.from().equals(StateTable.ANY)) {
        tests.add(state + " == " + stateNames.get(row.from()));
      }
      if (row.inputs().matches(".*[01].*")) {
        String mask = binary(row.inputs().replace('0', '1'));
        tests.add(
            (row.inputs().contains("-") ? "(" + inputs + " & " + mask + ")" : inputs)
                + " == "
                + binary(row.inputs()));
      }
      List<String> effects = new ArrayList<>();
      if (hasState && !row.to().equals(StateTable.ANY)) {
        effects.add(next + " = " + stateNames.get(row.to()) + ";");
      }
      if (row.outputs().contains("1")) {
        effects.add(outputs + " = " + outputs + " | " + binary(row.outputs()) + ";");
      }
      if (!effects.isEmpty()) {
        body.append("  " + (tests.isEmpty() ? "" : "if (" + String.join(" && ", tests) + ") "));
        body.append(
                effects.size() == 1
                    ? effects.get(0)
                    : "begin " + String.join(" ", effects) + " end")
            .append('\n');
      }
    }
    body.append("end\n");
  }

  /** The reset acts at the clock's edge. A table that lists rst among its inputs gets none. */
  private void register(String state, String next) {
    boolean hasReset = !table.inputs().contains(Pinout.RESET);
    String clock = names.of(Pinout.CLOCK);
    String reset = hasReset ? names.of(Pinout.RESET) : "";
    ports.addAll(
        0, hasReset ? List.of("input " + clock, "input " + reset) : List.of("input " + clock));
    List<String> states = table.states();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(states.size() - 1);
    for (String name : states) {
      String code = Names.number(stateNames.size(), width);
      stateNames.put(name, names.of(name));
      body.append("localparam " + Names.range(width) + stateNames.get(name) + " = " + code + ";\n");
    }
    String first = stateNames.get(table.resetState());
    body.append("\nreg " + Names.range(width) + state + " = " + first + ";\n");
    body.append("reg " + Names.range(width) + next + ";\n\n");
    body.append(
        "always @(posedge "
            + clock
            + ") "
            + state
            + " <= "
            + (hasReset ? reset + " ? " + first + " : " : "")
            + next
            + ";\n\n");
  }

  /** Declares the ports, a[1] and a[0] as one. Returns all signals as one expression. */
  private String declare(List<String> signals, String direction) {
    List<String> bits = new ArrayList<>(signals);
    for (Bus bus : Bus.of(signals)) {
      String port = names.of(bus.name());
      int width = bus.places().size();
      ports.add(direction + Names.range(width) + port);
      for (int i = 0; i < width; i++) {
        bits.set(bus.places().get(i), width == 1 ? port : port + "[" + (width - 1 - i) + "]");
      }
    }
    return bits.size() <= 1 ? String.join("", bits) : "{" + String.join(", ", bits) + "}";
  }

  private static String binary(String letters) {
    return letters.length() + "'b" + letters.replace('-', '0');
  }
}
