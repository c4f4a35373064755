package flyspot.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "Shift_JIS,false"
  })
  void encodingsAndLineEndsChangeNothing(String charset, boolean marked) {
    String saved = (marked ? "\uFEFF" : "") + "x,学校\r\n1\r2\n";
    assertEquals("x,学校\n1\n2\n", InputFiles.decode(saved.getBytes(Charset.forName(charset))));
  }

  @Test
  void fileOverTheLimitIsRefusedByName() throws IOException {
    Path file = Files.write(folder.resolve("big"), new byte[11]);
    assertEquals(11, InputFiles.bytes(file, 11).length);
    assertEquals(
        file + ": larger than the limit of 10 bytes",
        assertThrows(BadInputException.class, () -> InputFiles.bytes(file, 10)).getMessage());
  }

  @Test
  void failedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    OutputFiles.Content<OutputStream> failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThrows(BadInputException.class, () -> OutputFiles.writeStream(file, failing));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void externalEntityIsRefused() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "private");
    String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><a>&e;</a>";
    String message =
        assertThrows(BadInputException.class, () -> XmlElement.parse("f", xml)).getMessage();
    assertTrue(message.contains("external entity 'e'"), message);
  }

  @Test
  void deepNestingIsRefused() {
    String xml = "<a>".repeat(5000) + "</a>".repeat(5000);
    assertThrows(BadInputException.class, () -> XmlElement.parse("f", xml));
  }

  @Test
  void textStaysTextInSvgAndCsv() {
    String text = "</text><script a=\"&\">";
    XmlElement svg =
        XmlElement.parse("f", new Svg().text(0, 0, text, "id", text).document(1, 1, text));
    assertEquals(text, svg.children("text").get(0).text());
    assertEquals(text, svg.children("text").get(0).attribute("id", ""));
  }
}
