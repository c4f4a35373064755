package flyspot.app.retraining;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import flyspot.app.cli.characters.TrainCharacters;
import flyspot.app.cli.kanji.TrainCorners;
import flyspot.app.cli.kanji.TrainKanji;
import flyspot.app.cli.numerals.TrainNumerals;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class ReceiptTest {
  @TempDir Path folder;
  private int runs;

  @Test
  void aCheckRunsAgainOnlyAfterAChange() throws Throwable {
    Receipt receipt = new Receipt(folder.resolve("receipt"));
    Path data = Files.createDirectory(folder.resolve("data"));
    List<Path> inputs = List.of(Files.writeString(folder.resolve("trainer"), "a"), data);
    receipt.checkIfChanged(inputs, () -> runs++);
    assertThrows(TestAbortedException.class, () -> receipt.checkIfChanged(inputs, () -> runs++));
    assertEquals(1, runs);

    Files.writeString(inputs.get(0), "b");
    receipt.checkIfChanged(inputs, () -> runs++);
    Files.writeString(data.resolve("new sample"), "");
    receipt.checkIfChanged(inputs, () -> runs++);
    Files.writeString(receipt.file(), "<<<<<<< a conflict of two branches");
    receipt.checkIfChanged(inputs, () -> runs++);
    assertEquals(4, runs);
  }

  @Test
  void aFailedCheckLeavesNoReceipt() {
    Receipt receipt = new Receipt(folder.resolve("receipt"));
    assertThrows(AssertionError.class, () -> receipt.checkIfChanged(List.of(), () -> fail()));
    assertFalse(Files.exists(receipt.file()));
  }

  @Test
  void aTrainersFilesSpanTheModulesAndHoldItsDictionaries() throws IOException {
    assertReaches(TrainNumerals.class, "numerals.dict", "TreeGrower.java", "forms.txt");
    assertReaches(TrainNumerals.class, "Detector.java", "Bitmap.java");
    assertReaches(TrainKanji.class, "joyo.txt.gz", "signs.txt.gz", "weights.txt");
    assertReaches(TrainCorners.class, "joyo.txt", "ScannerUnit.java");
    assertReaches(TrainCharacters.class, "characters.dict", "InkFiles.java");
  }

  private static void assertReaches(Class<?> command, String... names) throws IOException {
    List<String> files =
        Fingerprint.filesBehind(command, Needs.projectFile("")).stream()
            .map(file -> file.getFileName().toString())
            .toList();
    assertTrue(files.containsAll(List.of(names)), files.toString());
    assertFalse(files.contains("Verifier.java"), "other work would set off the training");
  }
}
