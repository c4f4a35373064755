package flyspot.app.numerals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import flyspot.app.cli.Cli;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's command gives the bundled dictionary, byte for byte. */
class NumeralRetrainingTest {
  @TempDir private Path folder;

  // In a JVM of its own, since the samples fill most of the heap that the manual promises.
  @Test
  void trainingGivesTheBundledDictionary() throws Exception {
    Path trained = folder.resolve("numerals.dict");
    Cli training =
        Cli.inOwnJvm(
            256,
            "train",
            "numerals",
            Needs.data("numerals/optdigits-orig.tra").toString(),
            Needs.data("numerals/optdigits-orig.cv").toString(),
            Needs.data("numerals/mnist-images-idx3-ubyte.gz") + "@1-4000",
            "--synthetic=30",
            "--ink=" + Needs.data("characters/train-kanjivg.ndjson"),
            "--ink=" + Needs.data("characters/train-tomoe.ndjson"),
            "--ink=" + Needs.data("characters/train-uji.ndjson"),
            "--out=" + trained);
    assertEquals(0, training.status(), training.err());
    assertIterableEquals(
        NumeralDictionary.bundled().text().lines().toList(), Files.readAllLines(trained));
  }
}
