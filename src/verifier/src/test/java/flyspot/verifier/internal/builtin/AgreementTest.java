package flyspot.verifier.internal.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import flyspot.verifier.Logisims;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.logisim.Installation;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The builtin engine against the real Logisims, on generated circuits of every part. */
class AgreementTest {
  /** The circuits that start with each kind of part. */
  private static final int ROUNDS = Integer.getInteger("flyspot.rounds", 2);

  private static final int CHANGES = 100;

  @Test
  void agreesWithLogisim271() {
    assertEquals(List.of(), disagreements(Logisims.original(), "2.7.1"));
  }

  @Test
  void agreesWithLogisimEvolution() {
    // Releases before 4.0 treat open ports in other ways; the builtin engine follows 4.1.
    List<Installation> recent =
        Logisims.evolution().stream().filter(jar -> !jar.version().isBefore(4, 0, 0)).toList();
    assumeFalse(recent.isEmpty(), "no jar of Logisim-evolution 4");
    List<String> found = new ArrayList<>();
    for (Installation logisim : recent) {
      String savedBy = logisim.version().isEvolution5() ? "5.0.0" : logisim.version().text();
      String older = logisim.version().isEvolution5() ? savedBy : "3.6.1";
      disagreements(logisim, savedBy, older).forEach(line -> found.add(savedBy + " " + line));
    }
    assertEquals(List.of(), found);
  }

  private static List<String> disagreements(Installation logisim, String... savedBy) {
    List<String> found = new ArrayList<>();
    List<String> kinds = RandomCircuit.kindsOf(Version.parse(savedBy[0]).orElseThrow());
    for (int seed = 0; seed < ROUNDS * kinds.size(); seed++) {
      String xml = RandomCircuit.of(seed, savedBy[seed % 3 % savedBy.length]);
      CircFile file = new CircFile("seed " + seed, xml.getBytes(StandardCharsets.UTF_8));
      Design design = new Design(file.main(), LibraryFolder.empty());
      Deadline deadline = new Deadline(Duration.ofMinutes(5));
      try (Simulator real = logisim.start(design, deadline)) {
        List<String> expected = run(real, design, seed);
        List<String> actual = run(new BuiltinSimulator(design, deadline), design, seed);
        for (int row = 0; row < expected.size(); row++) {
          if (!expected.get(row).equals(actual.get(row))) {
            found.add(
                "seed "
                    + seed
                    + " row "
                    + row
                    + ": "
                    + expected.get(row)
                    + " but "
                    + actual.get(row));
            break;
          }
        }
      }
    }
    return found;
  }

  /** The outputs after each of some random changes, up to the first oscillation. */
  static List<String> run(Simulator simulator, Design design, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Connector> inputs = design.top().inputConnectors();
    byte[] levels =
        new byte[design.top().outputConnectors().stream().mapToInt(Connector::width).sum()];
    List<String> rows = new ArrayList<>();
    simulator.powerOn();
    while (rows.size() < CHANGES) {
      if (simulator.oscillated()) {
        rows.add("oscillates");
        break;
      }
      simulator.read(levels);
      StringBuilder row = new StringBuilder();
      for (byte level : levels) {
        row.append(Level.LETTERS.charAt(level));
      }
      rows.add(row.toString());
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int input = random.nextInt(inputs.size() + 1);
        if (input == inputs.size()) {
          simulator.setClocks(random.nextBoolean());
        } else {
          simulator.set(input, random.nextLong() >>> (Long.SIZE - inputs.get(input).width()));
        }
      }
      simulator.settle();
    }
    return rows;
  }
}
