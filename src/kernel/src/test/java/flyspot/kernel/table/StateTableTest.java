package flyspot.kernel.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.table.StateTable.Step;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateTableTest {
  private static final String DETECTOR = StateTable.extremalDetector().toKiss2();

  @Test
  void theBundledTableIsTheOneInCircuits() throws IOException {
    assertEquals(Files.readString(Needs.projectFile("circuits/extremal.kiss2")), DETECTOR);
  }

  @Test
  void overlappingRowsAddUpAndUncoveredInputsAreOpen() {
    StateTable table = StateTable.parse("t", "1- a b 1-\n-1 * - -0\n00 b * --\n");
    assertEquals(List.of("a", "b"), table.states());
    assertEquals(List.of("i0", "i1"), table.inputs());
    assertEquals(Optional.of(new Step("b", 0b10, 0b11)), table.step("a", 0b11));
    assertEquals(Optional.of(new Step("*", 0, 0b01)), table.step("b", 0b01));
    assertEquals(Optional.empty(), table.step("a", 0b00));
  }

  @Test
  void readsATableAsPeopleSaveIt(@TempDir Path folder) throws IOException {
    String untidy =
        "# 極点\n.model m\n.start_kiss\n\n"
            + DETECTOR.replace(" ", " \t").replace("\n", " # row\r\n").replace("24", "30");
    Path file = Files.writeString(folder.resolve("t.kiss2"), untidy, StandardCharsets.UTF_16);
    assertEquals(DETECTOR, StateTable.read(file).toKiss2());
  }

  @Test
  void aMachineMayHaveNoInputs() {
    StateTable table = StateTable.parse("t", ".i 0\n.o 1\na b 0\nb a 1\n");
    assertEquals(table.rows(), StateTable.parse("again", table.toKiss2()).rows());
    assertEquals(Optional.of(new Step("a", 1, 1)), table.step("b", 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 a a 0;- a b 0 | line 2: contradicts line 1",
        "0 * a 0;0 b a 1 | line 2: contradicts line 1",
        ".i 2;0 a a 0 | line 2: expected 2 inputs",
        "0 a a | line 1: a row needs",
        "7 a a 0 | line 1: inputs are",
        ".r z;0 a a 0 | the reset state z is in no row",
        ".p 3;0 a a 0 | cut off",
        ".ilb x y;0 a a 0 | 2 names for 1 columns",
        ".ilb x;.ob x;0 a a 0 | two signals are named x",
        ".i 99999999999 | line 1: .i needs a number",
        "# nothing | holds no rows"
      })
  void namesTheFault(String lines, String expected) {
    String message =
        assertThrows(BadInputException.class, () -> StateTable.parse("t", lines.replace(';', '\n')))
            .getMessage();
    assertTrue(message.startsWith("t: ") && message.contains(expected), message);
  }

  @Test
  void aDamagedTableIsReadOrRefusedInOneLine() {
    for (int seed = 0; seed < 1000; seed++) {
      String text =
          InputFiles.decode(Mutations.of(DETECTOR.getBytes(StandardCharsets.UTF_8), seed));
      try {
        StateTable table = StateTable.parse("t", text);
        assertTrue(table.states().contains(table.resetState()));
      } catch (BadInputException refused) {
        assertTrue(refused.getMessage().startsWith("t: "), refused.getMessage());
      }
    }
  }
}
