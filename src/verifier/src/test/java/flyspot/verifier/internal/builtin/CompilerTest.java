package flyspot.verifier.internal.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.internal.InputFiles;
import flyspot.testing.Needs;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.symbolic.DrawingCompiler;
import flyspot.verifier.internal.symbolic.NotCompilable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiled graph against the builtin engine, with any inputs and clocks changing at once. */
class CompilerTest {
  private static final int ROUNDS = Integer.getInteger("flyspot.rounds", 1);
  private static final int STRIDE = Integer.getInteger("flyspot.stride", 4);
  private static final int CHANGES = 80;

  @ParameterizedTest
  @ValueSource(strings = {"2.7.1", "4.1.0", "5.0.0"})
  void generatedCircuitsOfEveryPartGiveTheSameLevels(String version) {
    int count = ROUNDS * RandomCircuit.kindsOf(Version.parse(version).orElseThrow()).size();
    IntFunction<Design> designs =
        seed -> {
          byte[] xml = RandomCircuit.of(seed, version).getBytes(StandardCharsets.UTF_8);
          return new Design(new CircFile("seed " + seed, xml).main(), LibraryFolder.empty());
        };
    assertTrue(compare(version, count, designs) > count / 3);
  }

  @Test
  void courseCircuitsGiveTheSameLevels() throws IOException {
    Path folder = Needs.data("courses");
    List<String> lines = Files.readAllLines(folder.resolve("index.tsv"));
    int count = (lines.size() - 1) / STRIDE;
    IntFunction<Design> designs =
        i -> {
          String[] cells = lines.get(1 + STRIDE * i).split("\t", -1);
          Path path = folder.resolve(cells[0]);
          CircFile file = new CircFile(cells[0], InputFiles.bytes(path, CircFile.MAX_BYTES));
          return new Design(
              file.circuit(cells[1]).orElseThrow(), LibraryFolder.within(folder, path));
        };
    assertTrue(compare("courses", count, designs) > count * 4 / 5);
  }

  /** Returns how many compile. */
  private static int compare(String set, int count, IntFunction<Design> designs) {
    Deadline deadline = new Deadline(Duration.ofDays(1));
    List<String> disagreements = new ArrayList<>();
    int compiled = 0;
    for (int i = 0; i < count; i++) {
      Design design = designs.apply(i);
      try {
        int row =
            firstDisagreement(
                design, graphOf(design, deadline), new BuiltinSimulator(design, deadline));
        if (row >= 0) {
          disagreements.add(design.file().name() + " " + design.top().name() + " row " + row);
        }
        compiled++;
      } catch (NotCompilable | LimitReached e) {
        // The search by states takes these.
      }
    }
    System.out.println(set + ": " + compiled + " of " + count + " compile");
    assertEquals(List.of(), disagreements);
    return compiled;
  }

  private static Aig graphOf(Design design, Deadline deadline) {
    List<Connector> inputs = design.top().inputConnectors();
    return new DrawingCompiler(design, deadline)
        .compile(
            run -> {},
            run -> {
              for (int pin = 0; pin < inputs.size(); pin++) {
                for (int bit = 0; bit < inputs.get(pin).width(); bit++) {
                  run.set(pin, bit, run.aig().addInput());
                }
              }
              run.setClocks(run.aig().addInput());
              run.settle();
              for (int place = 0; place < outputBits(design); place++) {
                run.aig().addOutput(run.output(place).value());
                run.aig().addOutput(run.output(place).undefined());
              }
            });
  }

  private static int firstDisagreement(Design design, Aig aig, Simulator simulator) {
    SplittableRandom random = new SplittableRandom(design.file().name().hashCode());
    List<Connector> inputs = design.top().inputConnectors();
    long[] settings = new long[inputs.size() + 1];
    long[] values = new long[aig.size()];
    byte[] levels = new byte[outputBits(design)];
    int[] outputs = aig.outputs();
    simulator.powerOn();
    for (int row = 0; row < CHANGES; row++) {
      for (int changes = 1 + random.nextInt(2 + inputs.size() / 2); changes > 0; changes--) {
        settings[random.nextInt(settings.length)] =
            random.nextInt(4) == 0 ? random.nextInt(3) - 1 : random.nextLong();
      }
      int next = 0;
      for (int pin = 0; pin < inputs.size(); pin++) {
        simulator.set(pin, settings[pin]);
        for (int bit = 0; bit < inputs.get(pin).width(); bit++) {
          values[Aig.nodeOf(aig.input(next++))] = settings[pin] >>> bit & 1;
        }
      }
      simulator.setClocks(settings[inputs.size()] % 2 != 0);
      values[Aig.nodeOf(aig.input(next))] = settings[inputs.size()] & 1;
      simulator.settle();
      simulator.read(levels);
      aig.evaluate(values);
      for (int i = 0; i < levels.length; i++) {
        long level =
            (Aig.valueOf(values, outputs[2 * i]) & 1)
                + 2 * (Aig.valueOf(values, outputs[2 * i + 1]) & 1);
        if (level != levels[i] || simulator.oscillated()) {
          return row;
        }
      }
      aig.advance(values);
    }
    return -1;
  }

  private static int outputBits(Design design) {
    return design.top().outputConnectors().stream().mapToInt(Connector::width).sum();
  }
}
