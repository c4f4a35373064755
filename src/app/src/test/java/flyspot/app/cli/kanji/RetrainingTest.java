package flyspot.app.cli.kanji;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import flyspot.app.cli.Cli;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.testing.Needs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands give each bundled file of kanji and corners, whole. */
class RetrainingTest {
  // Fitting the weights does not fit into the heap that the tests share.
  private static final int HEAP_MEGABYTES = 1024;

  @TempDir Path folder;

  @Test
  void theKanjiDictionaryAndItsWeights() throws Exception {
    Path weights = folder.resolve("weights.txt");
    assertTrained(
        bundled(KanjiDictionary.class, "joyo.txt.gz"),
        "train",
        "kanji",
        kanjivg(),
        tomoe(),
        "--classes",
        joyo(),
        "--weights",
        weights);
    assertEquals(bundled(KanjiDictionary.class, "weights.txt"), Files.readString(weights));
  }

  @Test
  void theSigns() throws Exception {
    String signs = bundled(KanjiDictionary.class, "signs.txt.gz");
    String labels = String.join("", KanjiDictionary.parse("signs", signs).labels());
    assertTrained(signs, "train", "kanji", kanjivg(), tomoe(), "--classes", labels);
  }

  @Test
  void theCornerIndex() throws Exception {
    assertTrained(
        bundled(CornerIndex.class, "joyo.txt"), "train", "corners", kanjivg(), "--classes", joyo());
  }

  private void assertTrained(String expected, Object... command) throws Exception {
    Path out = folder.resolve("out.txt");
    Object[] arguments = Arrays.copyOf(command, command.length + 1);
    arguments[command.length] = "--out=" + out;
    Cli run = Cli.inOwnJvm(HEAP_MEGABYTES, arguments);
    assertEquals(0, run.status(), run.err());
    assertIterableEquals(expected.lines().toList(), Files.readAllLines(out));
  }

  private static String bundled(Class<?> owner, String name) throws IOException {
    InputStream stored = new ByteArrayInputStream(InputFiles.resource(owner, name));
    try (InputStream in = name.endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static String joyo() throws IOException {
    return Files.readString(Needs.data("joyo-1981.txt")).strip();
  }

  private static Path kanjivg() {
    return Needs.data("characters/train-kanjivg.ndjson");
  }

  private static Path tomoe() {
    return Needs.data("characters/train-tomoe.ndjson");
  }
}
