package flyspot.scanner.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFilesTest {
  private static final String DIGIT = ("0".repeat(14) + "1111" + "0".repeat(14) + "\n").repeat(32);

  @TempDir private Path folder;

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] netpbm(String header, String ink, String white) {
    String cells = Samples.cells().toString().replace("\n", "");
    return ascii(
        header + cells.chars().mapToObj(c -> c == '#' ? ink : white).collect(Collectors.joining()));
  }

  private static byte[] idx(int count, int side) {
    ByteBuffer file = ByteBuffer.allocate(16 + count * side * side);
    file.putInt(0x803).putInt(count).putInt(side).putInt(side);
    for (int i = 0; file.hasRemaining(); i++) {
      file.put((byte) (Samples.isInk(i % side, i / side % side) ? 255 : 0));
    }
    return file.array();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static Map<String, byte[]> allFormats() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String format : List.of("png", "jpeg", "gif", "bmp", "tiff")) {
      files.put(format, Samples.file(format, BufferedImage.TYPE_3BYTE_BGR));
    }
    files.put("16-bit png", Samples.file("png", BufferedImage.TYPE_USHORT_GRAY));
    files.put("palette png", Samples.file("png", BufferedImage.TYPE_BYTE_INDEXED));
    files.put("1-bit bmp", Samples.file("bmp", BufferedImage.TYPE_BYTE_BINARY));
    files.put("P1", ascii(PictureEncoder.pbm(Samples.cells())));
    files.put("P2", netpbm("P2 # comment\r\n120 120\r\n15\r\n", "0 ", "15\r\n"));
    files.put("P3", netpbm("P3 120 120 9 ", "9 0 0 ", "9 9 9 "));
    files.put("P5", netpbm("P5 120 120 65535\n", "\0\n", "\u00FF\0"));
    files.put("P6", netpbm("P6 120 120 255\n", "\0\0\u00FF", "\u00FF\u00FF\u00FF"));
    files.put("grid", ascii(PictureEncoder.text(Samples.cells())));
    files.put("idx", idx(1, Samples.SIDE));
    files.put("gzipped idx", gzip(idx(1, Samples.SIDE)));
    return files;
  }

  private static String fault(byte[] file) {
    return assertThrows(BadInputException.class, () -> Samples.paper(file)).getMessage();
  }

  @Test
  void everyFormatGivesTheSameInk() throws IOException {
    allFormats().forEach((format, file) -> Samples.assertShowsTheFour(file, format));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#..\n.##\n",
        "\uFEFF100\r\n011\r\n\r\n",
        "1 0 0 \n\n0 1 1",
        "1;0;0\n0;1;1\n",
        "X,,\n,X,X\n",
        "*\n **\n",
        "P4 3 2\n\u0080\u0060"
      })
  void smallGridsAsPeopleTypeThem(String text) {
    byte[] file = text.startsWith("P4") ? ascii(text) : text.getBytes(StandardCharsets.UTF_8);
    assertEquals(Bitmap.ofRows("#..", ".##"), PictureFiles.read("grid", file).get(0).cells());
  }

  // The tool is the independent check: it writes the pixels turned, and the tag that turns them
  // back.
  @ParameterizedTest
  @CsvSource({
    "jpg,-colorspace CMYK",
    "tif,-colorspace CMYK",
    "tif,-depth 16 -compress lzw",
    "tif,-monochrome -compress group4",
    "jpg,-interlace plane -quality 40",
    "tif,-flop -orient TopRight",
    "tif,-rotate 180 -orient BottomRight",
    "tif,-flip -orient BottomLeft",
    "tif,-transpose -orient LeftTop",
    "tif,-rotate 270 -orient RightTop",
    "tif,-transverse -orient RightBottom",
    "tif,-rotate 90 -orient LeftBottom"
  })
  void filesWrittenByImageMagick(String extension, String options) throws Exception {
    Path clean =
        Files.write(folder.resolve("in.png"), Samples.file("png", BufferedImage.TYPE_INT_RGB));
    Path saved = folder.resolve("out." + extension);
    List<String> command =
        new ArrayList<>(List.of(Needs.tool("convert").toString(), clean.toString()));
    command.addAll(List.of(options.split(" ")));
    command.addAll(List.of("+repage", saved.toString()));
    assertEquals(0, new ProcessBuilder(command).start().waitFor());
    Samples.assertShowsTheFour(Files.readAllBytes(saved), options);
  }

  @Test
  void photoIsTurnedAsItsExifSays() {
    BufferedImage onItsSide =
        Samples.image(
            BufferedImage.TYPE_3BYTE_BGR,
            (x, y, ink) -> Samples.grey(Samples.isInk(Samples.SIDE - 1 - y, x) ? 0 : 255));
    byte[] jpeg = Samples.encode(onItsSide, "jpeg");
    byte[] exif =
        HexFormat.of()
            .parseHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000");
    ByteBuffer tagged = ByteBuffer.allocate(jpeg.length + exif.length);
    tagged.put(jpeg, 0, 2).put(exif).put(jpeg, 2, jpeg.length - 2);
    Samples.assertShowsTheFour(tagged.array(), "orientation 6");
  }

  @Test
  void hugePictureIsRefusedFromItsHeader() {
    byte[] png = Samples.file("png", BufferedImage.TYPE_INT_RGB);
    ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
    assertTrue(fault(png).startsWith("sample: header: 30000 by 30000 pixels is past the limit"));
    assertTrue(fault(ascii("P5 9999 9999 255\n")).contains("past the limit"));
  }

  @Test
  void cutOffFilesAreFaults() throws IOException {
    allFormats().entrySet().stream()
        .filter(format -> !format.getKey().equals("grid"))
        .map(format -> Arrays.copyOf(format.getValue(), format.getValue().length * 3 / 5))
        .forEach(file -> assertTrue(fault(file).startsWith("sample: ")));
  }

  @Test
  void damagedFilesGiveAPictureOrOneLine() throws IOException {
    Map<String, byte[]> files = allFormats();
    files.put("optdigits", ascii("entwidth = 32\n" + DIGIT + " 1\n"));
    int faults = 0;
    for (byte[] file : files.values()) {
      for (int seed = 0; seed < 40; seed++) {
        try {
          PictureFiles.read("sample", Mutations.of(file, seed)).forEach(Picture::cells);
        } catch (BadInputException e) {
          assertTrue(e.getMessage().matches("sample[:@](?!.*Exception).+"), e.getMessage());
          faults++;
        }
      }
    }
    assertTrue(faults > 200, faults + " faults");
  }

  @Test
  void optdigitsGivesLabelsAndNamesTheBadLine() {
    String set = "A title\n\nentwidth = 32\nentheight = 32\n" + DIGIT + " 1\n" + DIGIT + " 7\n";
    byte[] saved = set.replace("\n", " \r\n").getBytes(StandardCharsets.UTF_16);
    assertEquals(List.of("1", "7"), labels(PictureFiles.read("set", saved)));
    assertEquals(
        "sample: line 71: a row of 32 cells, 0 or 1, is expected", fault(ascii(set + "0101\n")));
  }

  @Test
  void idxLabelsAreFoundBesideThePicturesAndARangeTakesSome() throws IOException {
    Path pictures = Files.write(folder.resolve("t-images-idx3-ubyte"), idx(3, 8));
    Files.write(
        folder.resolve("t-labels-idx1-ubyte.gz"),
        gzip(new byte[] {0, 0, 8, 1, 0, 0, 0, 3, 4, 5, 6}));
    assertEquals(List.of("4", "5", "6"), labels(PictureFiles.read(pictures)));
    assertEquals(List.of("5", "6"), labels(PictureFiles.read(Path.of(pictures + "@2-"))));
    assertThrows(BadInputException.class, () -> PictureFiles.read(Path.of(pictures + "@2-4")));
  }

  @Test
  void foldersGiveLabelsAndStrayFilesAreLeftOut() throws IOException {
    for (String name :
        List.of(
            "7/a.jpg", "7/Thumbs.db", "7/._a.jpg", "U+5B66/b/c.png", "__MACOSX/x", "list.txt")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), Samples.file("png", BufferedImage.TYPE_INT_RGB));
    }
    List<Picture> pictures = PictureFiles.read(folder);
    assertEquals(List.of("7", "学"), labels(pictures));
    assertEquals(Samples.cells(), pictures.get(0).cells());
  }

  private static List<String> labels(List<Picture> pictures) {
    return pictures.stream().map(picture -> picture.label().orElseThrow()).toList();
  }
}
