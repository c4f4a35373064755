package flyspot.verifier;

import flyspot.testing.Needs;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Exported Verilog as a simulator, in two passes. The first writes a test bench of what is set;
 * after {@link #run}, the second reads what Icarus Verilog printed.
 */
final class Icarus implements Simulator {
  private final String verilog;
  private final List<Connector> inputs;
  private final List<Connector> outputs;
  private final StringBuilder steps = new StringBuilder();
  private final Deque<String> printed = new ArrayDeque<>();

  Icarus(Design design, String verilog) {
    this.verilog = verilog;
    inputs = design.top().inputConnectors();
    outputs = design.top().outputConnectors();
  }

  void run(Path folder) throws IOException {
    String top = verilog.substring(verilog.lastIndexOf("\nmodule ") + "\nmodule ".length());
    StringBuilder bench = new StringBuilder("module flyspot_bench;\nreg clocks = 0;\n");
    List<String> ports = new ArrayList<>();
    for (int i = 0; i < inputs.size() + outputs.size(); i++) {
      boolean isInput = i < inputs.size();
      Connector pin = isInput ? inputs.get(i) : outputs.get(i - inputs.size());
      bench.append((isInput ? "reg [" : "wire [") + (pin.width() - 1) + ":0] p" + i);
      bench.append(isInput ? " = 64'h" + Long.toHexString(pin.initial()) + ";\n" : ";\n");
      if (pin.kind().isPin() || !pin.label().isBlank()) {
        ports.add("p" + i);
      }
    }
    if (top.substring(0, top.indexOf(");")).lines().count() - 1 > ports.size()) {
      ports.add(0, "clocks");
    }
    bench.append(top.substring(0, top.indexOf('(')) + " dut (" + String.join(", ", ports) + ");\n");
    Files.writeString(
        folder.resolve("bench.v"),
        verilog + bench + "initial begin\n" + steps + "end\nendmodule\n");
    Tools.run(folder, "iverilog", "-g2012", "-o", "bench", "bench.v");
    String said = Tools.run(folder, "timeout", "20", Needs.tool("vvp").toString(), "bench");
    said.lines().filter(line -> line.startsWith("=")).forEach(printed::add);
  }

  @Override
  public void powerOn() {
    settle();
  }

  @Override
  public void set(int input, long value) {
    steps.append("p" + input + " = 64'h" + Long.toHexString(value) + "; ");
  }

  @Override
  public void setClocks(boolean high) {
    steps.append("clocks = " + (high ? 1 : 0) + "; ");
  }

  @Override
  public void settle() {
    steps.append("#1;\n");
  }

  @Override
  public boolean oscillated() {
    return false;
  }

  @Override
  public void read(byte[] levels) {
    String all =
        IntStream.range(0, outputs.size())
            .mapToObj(i -> "p" + (inputs.size() + outputs.size() - 1 - i))
            .collect(Collectors.joining(", "));
    steps.append("$display(\"=%b\", {" + all + "});\n");
    String line = printed.poll();
    for (int bit = 0; line != null && bit < levels.length; bit++) {
      levels[bit] = (byte) "01zx".indexOf(line.charAt(line.length() - 1 - bit));
    }
  }

  @Override
  public long[] state() {
    throw new UnsupportedOperationException();
  }
}
