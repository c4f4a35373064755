package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Proves real course circuits against changed copies of themselves. */
class CourseProofTest {
  /** Every so many circuits are taken; 1 takes all. */
  private static final int STRIDE = Integer.getInteger("flyspot.stride", 9);

  @Test
  void nearlyAllAreDecidedAgainstARearrangedCopyAndAgainstAMutant() throws IOException {
    Path folder = Needs.data("courses");
    List<String> lines = Files.readAllLines(folder.resolve("index.tsv"));
    Map<String, Integer> tally = new TreeMap<>();
    int tried = 0;
    int decided = 0;
    for (int i = 1; i < lines.size(); i += STRIDE) {
      String[] cells = lines.get(i).split("\t", -1);
      Path path = folder.resolve(cells[0]);
      String xml = InputFiles.text(path, Drawing.MAX_BYTES);
      Drawing reference = beside(path, xml);
      VerifyOptions options = VerifyOptions.BUILTIN.withCircuit(cells[1]);
      tried++;
      Verification copy;
      try {
        copy = Verifier.verify(beside(path, Variations.rearranged(xml, i)), reference, options);
      } catch (BadInputException refused) {
        tally.merge("refused", 1, Integer::sum);
        continue;
      }
      Drawing mutant = beside(path, Variations.mutant(xml, cells[1], i));
      Verification changed = Verifier.verify(mutant, reference, options);
      assertNotEquals(Verdict.DIFFERENT, copy.verdict(), lines.get(i));
      changed
          .counterexample()
          .ifPresent(
              found ->
                  assertTrue(
                      Verifier.replay(mutant, found.trace(), options).mismatches() > 0, cells[0]));
      tally.merge("copy " + copy.verdict() + " " + copy.method(), 1, Integer::sum);
      tally.merge("mutant " + changed.verdict() + " " + changed.method(), 1, Integer::sum);
      decided +=
          copy.verdict() == Verdict.UNDECIDED || changed.verdict() == Verdict.UNDECIDED ? 0 : 1;
    }
    System.out.println("both decided for " + decided + " of " + tried + " circuits: " + tally);
    assertTrue(decided >= 0.95 * tried);
  }

  private static Drawing beside(Path file, String xml) {
    return Drawing.of(
        file.toString(),
        xml.getBytes(StandardCharsets.UTF_8),
        library ->
            Optional.of(file.resolveSibling(library))
                .filter(Files::exists)
                .map(path -> InputFiles.bytes(path, Drawing.MAX_BYTES)));
  }
}
