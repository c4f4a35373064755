package flyspot.tablet.files;

import static flyspot.tablet.files.Reading.fault;
import static flyspot.tablet.files.Reading.one;
import static flyspot.tablet.files.Reading.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.Tablet;
import flyspot.tablet.TabletSettings;
import flyspot.tablet.internal.source.Source;
import flyspot.testing.Mutations;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InkFilesTest {
  private static final List<String> TEXTS =
      List.of(
          InkmlTest.PAGE,
          SvgTest.PICTURE,
          PenSvgTest.STYLED,
          NotebooksTest.NOTEBOOK,
          NotebooksTest.SCENE,
          TextFormatsTest.TABLE,
          TextFormatsTest.SAMPLES,
          TextFormatsTest.UNIPEN);
  private static final Ink INK = Ink.of(Stroke.of(0, 0, 9, 0, 9, 5), Stroke.of(3, 3));
  private static final byte[] CAPTURED = Tablet.STANDARD.play(INK).bytes();

  private static List<String> content(byte[] bytes) {
    return InkFiles.read("f", bytes).stream().map(InkWriter::inkml).toList();
  }

  @Test
  void encodingsLineEndsAndBlankLinesChangeNothing() {
    for (String text : TEXTS) {
      List<String> expected = content(text.getBytes(StandardCharsets.UTF_8));
      String loose = "\r\n" + text.replace("\n", "\r\n\r\n");
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "Shift_JIS")) {
        assertEquals(expected, content(loose.getBytes(Charset.forName(charset))), charset);
        if (charset.startsWith("UTF")) {
          assertEquals(
              expected, content(("\uFEFF" + loose).getBytes(Charset.forName(charset))), charset);
        }
      }
    }
  }

  @Test
  void capturedBytesAreReadFromAnyStartAndAsHex() {
    InkSample expected = InkSample.of("f", Tablet.STANDARD.digitize(INK), "");
    assertEquals(List.of(expected), InkFiles.read("f", CAPTURED));
    assertEquals(
        List.of(expected),
        InkFiles.read("f", Arrays.copyOfRange(CAPTURED, 2, CAPTURED.length - 1)));
    assertEquals(expected, one(HexFormat.ofDelimiter(" ").formatHex(CAPTURED)));
  }

  @Test
  void aCaptureFromTheLowerLeftCornerIsTurnedOver(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.mm"), HexFormat.of().parseHex("990a001400"));
    assertEquals(
        "10 2950@10",
        points(InkFiles.read(file, new Capture(TabletSettings.STANDARD, true)).get(0)));
  }

  @Test
  void foldersGiveTheirInkFilesInOrder(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("a"));
    for (String name : List.of("b.INKML", "a/c.csv", "._b.inkml", "notes.md")) {
      Files.createFile(folder.resolve(name));
    }
    assertEquals(
        List.of(folder.resolve("a/c.csv"), folder.resolve("b.INKML")),
        InkFiles.expand(List.of(folder)));
  }

  @Property(seed = "5", tries = 500)
  void numbersAreReadAsJavaReadsThem(@ForAll int digits, @ForAll byte scale) {
    String text = BigDecimal.valueOf(digits, Math.floorMod(scale, 16)).toPlainString();
    assertEquals(Double.parseDouble(text), new Source("f").number(text));
  }

  @Test
  void damagedFilesGiveInkOrOneClearLine() {
    Stream.concat(TEXTS.stream().map(t -> t.getBytes(StandardCharsets.UTF_8)), Stream.of(CAPTURED))
        .forEach(InkFilesTest::damage);
  }

  private static void damage(byte[] original) {
    for (int seed = 0; seed < 500; seed++) {
      List<InkSample> samples = List.of();
      try {
        samples = InkFiles.read("f", Mutations.of(original, seed));
      } catch (BadInputException fault) {
        assertTrue(String.valueOf(fault.getMessage()).matches("f: .{5,300}"), fault.getMessage());
      }
      for (InkSample sample : samples) {
        assertEquals(
            sample.ink().strokes().size(), Tablet.STANDARD.play(sample.ink()).strokeCount());
      }
    }
  }
}
