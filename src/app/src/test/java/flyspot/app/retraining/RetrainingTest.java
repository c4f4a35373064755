package flyspot.app.retraining;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import flyspot.app.cli.Cli;
import flyspot.app.cli.characters.TrainCharacters;
import flyspot.app.cli.kanji.TrainCorners;
import flyspot.app.cli.kanji.TrainKanji;
import flyspot.app.cli.numerals.TrainNumerals;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.testing.Needs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * The manual's commands give each bundled dictionary, whole. That takes minutes, so a dictionary is
 * trained only if it, its trainer, its data or this test has changed since its {@link Receipt}.
 */
class RetrainingTest {
  private static final Path TESTS = Needs.projectFile("src/app/src/test");

  // The numerals' samples fill most of the heap that the manual promises.
  private static final int PROMISED_HEAP_MEGABYTES = 256;
  // Fitting the kanji's weights takes more.
  private static final int LARGE_HEAP_MEGABYTES = 1024;

  private final Path kanjivg = Needs.data("characters/train-kanjivg.ndjson");
  private final Path tomoe = Needs.data("characters/train-tomoe.ndjson");
  private final Path uji = Needs.data("characters/train-uji.ndjson");
  private final Path joyo = Needs.data("joyo-1981.txt");

  @TempDir Path folder;

  @Test
  void theNumeralDictionary() throws Throwable {
    Path tra = Needs.data("numerals/optdigits-orig.tra");
    Path cv = Needs.data("numerals/optdigits-orig.cv");
    Path mnist = Needs.data("numerals/mnist-images-idx3-ubyte.gz");
    Path mnistLabels = Needs.data("numerals/mnist-labels-idx1-ubyte.gz");
    ifChanged(
        "numerals",
        TrainNumerals.class,
        List.of(tra, cv, mnist, mnistLabels, kanjivg, tomoe, uji),
        () ->
            assertTrained(
                NumeralDictionary.bundled().text(),
                PROMISED_HEAP_MEGABYTES,
                "train",
                "numerals",
                tra,
                cv,
                mnist + "@1-4000",
                "--synthetic=30",
                "--ink=" + kanjivg,
                "--ink=" + tomoe,
                "--ink=" + uji));
  }

  @Test
  void theKanjiDictionaryAndItsWeights() throws Throwable {
    Path weights = folder.resolve("weights.txt");
    ifChanged(
        "kanji",
        TrainKanji.class,
        List.of(kanjivg, tomoe, joyo),
        () -> {
          assertTrained(
              bundled(KanjiDictionary.class, "joyo.txt.gz"),
              LARGE_HEAP_MEGABYTES,
              "train",
              "kanji",
              kanjivg,
              tomoe,
              "--classes=" + Files.readString(joyo).strip(),
              "--weights=" + weights);
          assertEquals(bundled(KanjiDictionary.class, "weights.txt"), Files.readString(weights));
        });
  }

  @Test
  void theSigns() throws Throwable {
    String signs = bundled(KanjiDictionary.class, "signs.txt.gz");
    String labels = String.join("", KanjiDictionary.parse("signs", signs).labels());
    ifChanged(
        "signs",
        TrainKanji.class,
        List.of(kanjivg, tomoe),
        () ->
            assertTrained(
                signs,
                LARGE_HEAP_MEGABYTES,
                "train",
                "kanji",
                kanjivg,
                tomoe,
                "--classes",
                labels));
  }

  @Test
  void theCornerIndex() throws Throwable {
    ifChanged(
        "corners",
        TrainCorners.class,
        List.of(kanjivg, joyo),
        () ->
            assertTrained(
                bundled(CornerIndex.class, "joyo.txt"),
                LARGE_HEAP_MEGABYTES,
                "train",
                "corners",
                kanjivg,
                "--classes=" + Files.readString(joyo).strip()));
  }

  @Test
  void theCharacterDictionaryAndThePicturesOfTheDocs() throws Throwable {
    Path ownSamples = Needs.projectFile("src/recognizers/data");
    Path curve = Needs.projectFile("docs/img/characters-curve.svg");
    Path picture = Needs.projectFile("docs/img/characters-primitives.svg");
    ifChanged(
        "characters",
        TrainCharacters.class,
        List.of(ownSamples, uji, tomoe, kanjivg, curve, picture),
        () -> {
          Path out =
              train(
                  PROMISED_HEAP_MEGABYTES,
                  "train",
                  "characters",
                  ownSamples,
                  uji,
                  tomoe,
                  kanjivg,
                  "--curve=" + folder.resolve(curve.getFileName()),
                  "--picture=" + folder.resolve(picture.getFileName()));
          assertArrayEquals(
              InputFiles.resource(CharacterDictionary.class, "characters.dict"),
              Files.readAllBytes(out));
          for (Path svg : List.of(curve, picture)) {
            assertEquals(-1, Files.mismatch(svg, folder.resolve(svg.getFileName())));
          }
        });
  }

  // The bundled dictionaries are among the resources behind their commands.
  private static void ifChanged(String name, Class<?> command, List<Path> data, Executable check)
      throws Throwable {
    List<Path> inputs = new ArrayList<>(data);
    inputs.addAll(Fingerprint.filesBehind(command, Needs.projectFile("")));
    inputs.add(TESTS.resolve("java/" + RetrainingTest.class.getName().replace('.', '/') + ".java"));
    new Receipt(TESTS.resolve("retrained/" + name + ".sha256")).checkIfChanged(inputs, check);
  }

  private void assertTrained(String expected, int heapMegabytes, Object... command)
      throws Exception {
    assertIterableEquals(
        expected.lines().toList(), Files.readAllLines(train(heapMegabytes, command)));
  }

  private Path train(int heapMegabytes, Object... command) throws Exception {
    Path out = folder.resolve("out.txt");
    Object[] arguments = Arrays.copyOf(command, command.length + 1);
    arguments[command.length] = "--out=" + out;
    Cli run = Cli.inOwnJvm(heapMegabytes, arguments);
    assertEquals(0, run.status(), run.err());
    return out;
  }

  private static String bundled(Class<?> owner, String name) throws IOException {
    InputStream stored = new ByteArrayInputStream(InputFiles.resource(owner, name));
    try (InputStream in = name.endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
