package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.testing.Needs;
import flyspot.testing.WidePairs;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.proof.Judge;
import flyspot.verifier.internal.proof.Outcome;
import flyspot.verifier.internal.proof.StateSearch;
import flyspot.verifier.internal.proof.SymbolicProof;
import flyspot.verifier.internal.proof.Technique;
import flyspot.verifier.internal.spec.Standard;
import flyspot.verifier.internal.symbolic.NotCompilable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The symbolic proof against the search by states and against ABC. */
class MethodsAgreeTest {
  /** Every so many mutants are taken; 1 takes all. */
  private static final int STRIDE = Integer.getInteger("flyspot.stride", 5);

  private static final VerifyOptions BUILTIN = VerifyOptions.BUILTIN;

  private final Deadline deadline = new Deadline(Duration.ofDays(1));
  private final Map<String, Integer> tally = new TreeMap<>();

  @Test
  void onMutantsAgainstTheTableAndAgainstTheOneHotDrawing() {
    Specification oneHot =
        Specification.of(Samples.drawing(Samples.reference("detector-one-hot.circ")));
    for (Drawing mutant : mutants()) {
      compare(mutant, Specification.of(Samples.DETECTOR), BUILTIN);
      compare(mutant, oneHot, BUILTIN);
    }
    System.out.println("mutants: " + tally);
    assertTrue(tally.containsKey("TABLE DIFFERENT") && tally.containsKey("CLOCK EQUIVALENT"));
    assertTrue(tally.containsKey("RESET DIFFERENT") && tally.containsKey("CLOCK DIFFERENT"));
  }

  @Test
  void onTablesWithGapsAndWithMooreTiming() {
    List<Drawing> mutants = mutants();
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300 / STRIDE; round++) {
      int odds = 2 + random.nextInt(8);
      List<StateTable.Row> rows = new ArrayList<>();
      for (StateTable.Row row : Samples.DETECTOR.rows()) {
        String outputs =
            Pattern.compile(".")
                .matcher(row.outputs())
                .replaceAll(bit -> random.nextInt(odds) < 2 ? "-" : bit.group());
        if (random.nextInt(odds) > 0) {
          rows.add(
              new StateTable.Row(
                  row.inputs(),
                  row.from(),
                  random.nextInt(2 * odds) == 0 ? StateTable.ANY : row.to(),
                  outputs));
        }
      }
      StateTable table =
          new StateTable(Samples.DETECTOR.inputs(), Samples.DETECTOR.outputs(), "WHITE", rows);
      compare(
          mutants.get(random.nextInt(mutants.size())),
          Specification.of(table),
          BUILTIN.withMoore(round % 3 == 0));
    }
    System.out.println("tables with gaps: " + tally);
    assertTrue(tally.containsKey("TABLE DIFFERENT") && tally.containsKey("CLOCK EQUIVALENT"));
  }

  @Test
  void abcAgreesOnTheMutantsAndTheWidePairs(@TempDir Path folder) throws IOException {
    Needs.tool("berkeley-abc");
    List<List<Drawing>> pairs = new ArrayList<>();
    Drawing detector = Samples.drawing(Samples.reference("detector.circ"));
    mutants().forEach(mutant -> pairs.add(List.of(mutant, detector)));
    for (WidePairs pair : WidePairs.values()) {
      for (WidePairs.Fault fault : WidePairs.Fault.values()) {
        // The other late faults take ABC's bounded search too long for a test.
        if (pair == WidePairs.DETECTOR || fault != WidePairs.Fault.LATE) {
          pairs.add(List.of(Drawing.of("a", pair.other(fault)), Drawing.of("b", pair.reference())));
        }
      }
    }
    for (List<Drawing> pair : pairs) {
      Verification result =
          Verifier.verify(pair.get(0), pair.get(1), BUILTIN.withProtocol(Protocol.BASIC));
      // AIGER has no undefined level.
      if (result.method() == Method.SYMBOLIC && isTwoValued(pair.get(0))) {
        Files.write(folder.resolve("a.aig"), Export.aiger(pair.get(0), BUILTIN));
        Files.write(folder.resolve("b.aig"), Export.aiger(pair.get(1), BUILTIN));
        // These circuits power on in their reset state, and the table check never resets again.
        String miter =
            "miter a.aig b.aig; " + (result.hasReset() ? "logic; cof rst 0; strash; " : "");
        int length = result.counterexample().map(found -> found.clocks().size()).orElse(0);
        // With forward retiming, ABC can take hours on a delay line, by the order of its latches.
        String prover = !result.hasReset() ? "iprove" : (length == 0 ? "dprove -r" : "bmc3 -F 99");
        String said = Tools.run(folder, "berkeley-abc", "-c", miter + prover + "; print_status");
        assertTrue(
            said.contains(length == 0 ? "Status = 1" : "Status = 0"), result.summary() + said);
        assertTrue(
            !prover.startsWith("bmc") || said.contains("asserted in frame " + (length - 1) + "."),
            result.summary() + said);
        tally.merge(result.verdict().name(), 1, Integer::sum);
      }
    }
    System.out.println("ABC agrees: " + tally);
    assertEquals(Set.of("DIFFERENT", "EQUIVALENT"), tally.keySet());
  }

  private static boolean isTwoValued(Drawing drawing) {
    try {
      return !new String(Export.aiger(drawing, BUILTIN), StandardCharsets.ISO_8859_1)
          .contains(".undefined");
    } catch (BadInputException refused) {
      // A mutant whose flip-flop clears itself has no graph from every state, and so no AIGER.
      assertTrue(
          refused.getMessage().contains("a memory part clock or clear itself"),
          refused.getMessage());
      return false;
    }
  }

  private static List<Drawing> mutants() {
    List<String> all = MutantTest.mutantsOf(Samples.reference("detector.circ"));
    return IntStream.range(0, all.size())
        .filter(i -> i % STRIDE == 0)
        .mapToObj(i -> Samples.drawing(all.get(i)))
        .toList();
  }

  /** Each check is run whether or not those before it pass. */
  private void compare(Drawing drawing, Specification specification, VerifyOptions options) {
    Standard standard = Inside.of(specification).make(options, deadline);
    Pinout pinout = standard.attach(drawing.design(options, List.of()), Map.of());
    Simulator simulator = new BuiltinSimulator(pinout.design(), deadline);
    Judge judge = new Judge(standard, options, deadline);
    Technique proof =
        new SymbolicProof(pinout, () -> new Bench(simulator, pinout), options.maxWork(), deadline);
    Technique search =
        new StateSearch(new Bench(simulator, pinout), standard, options.maxStates(), deadline);
    for (CheckKind check : CheckKind.values()) {
      Outcome searched = judge.judge(check, Method.STATES, search);
      try {
        Outcome proved = judge.judge(check, Method.SYMBOLIC, proof);
        assertEquals(
            List.of(searched.verdict(), searched.difference().size(), Method.SYMBOLIC),
            List.of(proved.verdict(), proved.difference().size(), proved.method()),
            check + " after " + tally);
        if (check != CheckKind.CLOCK && searched.limit().isEmpty()) {
          assertEquals(searched.wrongOutputs(), proved.wrongOutputs());
        }
        tally.merge(check + " " + proved.verdict(), 1, Integer::sum);
      } catch (NotCompilable e) {
        tally.merge("not compiled", 1, Integer::sum);
      }
    }
  }
}
