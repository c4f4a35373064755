package flyspot.verifier.recorded;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.testing.Needs;
import flyspot.verifier.Tools;
import flyspot.verifier.Trace;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.verilog.DrawingVerilog;
import flyspot.verifier.recorded.Recording.Pin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each recorded part, exported and run in Icarus Verilog, must give every 0 and 1 of the simulator.
 * Verilog has no gate delays, so one input changes at a time, and none floats. {@code
 * export-differences.txt} names the exceptions.
 */
class ExportedPartsTest {
  private static final Path FOLDER =
      Needs.projectFile("src/verifier/src/test/resources/flyspot/verifier/recorded");

  /** One in so many drawings is tried, and all of the chips that are hardest to write. */
  private static final int STRIDE = Integer.getInteger("flyspot.stride", 4);

  private static final int STEPS = 60;

  /** Races, and a RAM that loads its own output without a delay, on which Icarus can hang. */
  private static final String NEEDS_DELAYS =
      "random circuit.*|.*its delay.*|RAM.*bidir.*trigger=(high|low).*";

  private static final int BATCH = 50;

  @TempDir Path folder;

  private final Deadline deadline = new Deadline(Duration.ofDays(1));
  private final Set<String> differences = new TreeSet<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "logisim-2.7.1",
        "ita-2.15.0.1",
        "evolution-4.1.0",
        "evolution-4.1.0-pla",
        "evolution-4.2.0-dev"
      })
  void icarusShowsWhatTheSimulatorShows(String archive) throws IOException {
    Needs.tool("iverilog");
    List<Recording> parts =
        Recording.read(FOLDER.resolve(archive + ".gz")).stream()
            .filter(part -> !part.name().matches(NEEDS_DELAYS))
            .filter(part -> isTried(part.name()))
            .toList();
    assertTrue(parts.size() > 1);
    for (int first = 0; first < parts.size(); first += BATCH) {
      run(archive, parts.subList(first, Math.min(parts.size(), first + BATCH)));
    }
    assertEquals(
        Files.readAllLines(FOLDER.resolve("export-differences.txt")).stream()
            .filter(line -> line.startsWith(archive + " "))
            .filter(line -> isTried(line.split(": ", 2)[1]))
            .sorted()
            .collect(joining("\n")),
        String.join("\n", differences));
  }

  private static boolean isTried(String name) {
    return name.matches("7416[45].*|7419[23].*") || name.hashCode() % STRIDE == 0;
  }

  private void run(String archive, List<Recording> parts) throws IOException {
    StringBuilder benches = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      try {
        benches.append(bench(parts.get(i), i));
      } catch (BadInputException refusal) {
        differences.add(archive + " refused: " + parts.get(i).name());
      }
    }
    Files.writeString(folder.resolve("bench.v"), benches);
    Tools.run(folder, "iverilog", "-g2005", "-o", "bench", "bench.v");
    Tools.run(folder, "timeout", "20", Needs.tool("vvp").toString(), "bench")
        .lines()
        .map(number -> archive + " differs: " + parts.get(Integer.parseInt(number)).name())
        .forEach(differences::add);
  }

  /** The part's modules, and one that prints the number whenever an output is wrong. */
  private String bench(Recording part, int number) {
    Design design = Recorder.designOf(part.name(), part.xml());
    String verilog = DrawingVerilog.of(design, deadline);
    List<Pin> inputs = part.inputs();
    int bits = part.outputs().stream().mapToInt(Pin::width).sum();
    List<String> ports = new ArrayList<>();
    StringBuilder text = new StringBuilder("module bench" + number + ";\n");
    for (int i = 0; i < inputs.size(); i++) {
      text.append("reg [" + (inputs.get(i).width() - 1) + ":0] in" + i + " = 0;\n");
      ports.add(isClockParts(inputs.get(i)) ? 0 : ports.size(), "in" + i);
    }
    int low = 0;
    for (Pin output : part.outputs()) {
      ports.add("out[" + low + " +: " + output.width() + "]");
      low += output.width();
    }
    text.append(
        """
        wire [%1$d:0] out;
        main_%2$d part (%3$s);
        task check(input [%1$d:0] ones, input [%1$d:0] defined);
          #1 if ((out & defined) !== ones) $display("%2$d");
        endtask
        initial begin
        %4$send
        endmodule
        """
            .formatted(bits - 1, number, String.join(", ", ports), steps(part, design, bits)));
    return verilog.replaceAll("(?m)^(module |  )(\\w+)(?=( \\w+)? \\($)", "$1$2_" + number) + text;
  }

  private String steps(Recording part, Design design, int bits) {
    List<Pin> inputs = part.inputs();
    List<String> labels = inputs.stream().map(Pin::label).toList();
    Stimulus stimulus = new Stimulus(part.name(), inputs, Integer.MAX_VALUE);
    BuiltinSimulator simulator = new BuiltinSimulator(design, deadline);
    simulator.powerOn();
    // A button may rest at 1.
    IntStream.range(0, design.top().inputConnectors().size()).forEach(i -> simulator.set(i, 0));
    simulator.settle();
    StringBuilder text = new StringBuilder(check(simulator, bits));
    long[] now = stimulus.next();
    for (int step = 0, row = 0; step < STEPS && row < STEPS; row++) {
      long[] next = stimulus.next();
      for (int pin = 0; pin < now.length; pin++) {
        if (now[pin] != next[pin]) {
          int partner = labels.indexOf(labels.get(pin).replaceFirst("_up$", "_down"));
          for (int input : IntStream.of(pin, partner).filter(i -> i >= 0).distinct().toArray()) {
            now[input] = next[input];
            if (isClockParts(inputs.get(input))) {
              simulator.setClocks(now[input] != 0);
            } else {
              simulator.set(input, now[input]);
            }
            text.append("in" + input + " = 64'h" + Long.toHexString(now[input]) + "; ");
          }
          simulator.settle();
          text.append(check(simulator, bits));
          step++;
        }
      }
    }
    return text.toString();
  }

  private static boolean isClockParts(Pin pin) {
    return pin.label().equals(Trace.CLOCK_PARTS);
  }

  private static String check(BuiltinSimulator simulator, int bits) {
    byte[] levels = new byte[bits];
    simulator.read(levels);
    StringBuilder ones = new StringBuilder();
    StringBuilder defined = new StringBuilder();
    for (int bit = bits - 1; bit >= 0; bit--) {
      ones.append(levels[bit] == Level.HIGH ? 1 : 0);
      defined.append(Level.isDefined(levels[bit]) ? 1 : 0);
    }
    return "check(" + bits + "'b" + ones + ", " + bits + "'b" + defined + ");\n";
  }
}
