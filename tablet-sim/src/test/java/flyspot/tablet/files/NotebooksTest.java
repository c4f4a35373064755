package flyspot.tablet.files;

import static flyspot.tablet.files.Reading.all;
import static flyspot.tablet.files.Reading.fault;
import static flyspot.tablet.files.Reading.one;
import static flyspot.tablet.files.Reading.points;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Box;
import flyspot.kernel.Stroke;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The own files of note-taking and drawing programs. */
class NotebooksTest {
  static final String NOTEBOOK =
      """
      <?xml version="1.0" standalone="no"?>
      <xournal fileversion="4"><title>図</title>
      <page><background type="solid"/><layer><stroke tool="pen" width="1 0.5">1 2 3.5 4</stroke>
      <stroke tool="highlighter">0 0 9 9</stroke><stroke tool="eraser">0 0 9 9</stroke>
      <text x="1" y="1">7 7</text></layer><layer><stroke tool="pen">5 6 7 8</stroke></layer></page>
      <page><layer/></page>
      <page><layer><stroke tool="pen">9 9 8 8</stroke></layer></page></xournal>
      """;
  static final String SCENE =
      """
      {"type": "excalidraw", "version": 2, "elements": [
        {"points": [[0, 0], [1.5, 2, 0.5]], "type": "freedraw", "x": 10, "y": 20, "pressures": []},
        {"type": "freedraw", "isDeleted": true, "points": [[0, 0], [9, 9]]},
        {"type": "text", "text": "図", "width": 9, "height": 9},
        {"type": "rectangle", "width": 4, "height": 2, "angle": 1.5707963267948966},
        {"type": "diamond", "x": 1, "width": 4, "height": 2, "roundness": {"type": 2}}
      ], "appState": {"viewBackgroundColor": "#ffffff"}, "files": {}}
      """;

  @Test
  void eachPageWithPenStrokesIsADrawing() {
    List<InkSample> pages = all(NOTEBOOK);
    assertEquals(List.of("f#page1", "f#page3"), pages.stream().map(InkSample::name).toList());
    assertEquals(
        List.of("1 2,3.5 4|5 6,7 8", "9 9,8 8"), pages.stream().map(Reading::points).toList());
    assertEquals(25.4 / 72, pages.get(0).ink().mmPerUnit());
  }

  @Test
  void packedFilesAreReadWithinTheLimit() throws IOException {
    byte[] packed = gzip(NOTEBOOK.getBytes(UTF_8));
    assertEquals(all(NOTEBOOK), InkFiles.read("f", packed));
    assertEquals(all(NOTEBOOK), InkFiles.read("f", zip("content.xml", NOTEBOOK)));
    assertEquals(
        "f: the compressed file is damaged or cut off", refusal("f", Arrays.copyOf(packed, 50)));
    assertEquals(
        "f: larger than the limit of 32 MiB", refusal("f", gzip(new byte[InkFiles.MAX_BYTES + 1])));
  }

  @Test
  void aFolderGivesItsPackedFilesToo(@TempDir Path folder) throws IOException {
    Path packed = Files.write(folder.resolve("a.csv.gz"), gzip("0,0\n1,1".getBytes(UTF_8)));
    Files.write(folder.resolve("b.tar.gz"), gzip(new byte[9]));
    assertEquals(List.of(packed), InkFiles.expand(List.of(folder)));
  }

  @Test
  void aZippedNotebookOfTextIsNoArchiveToUnpack() throws IOException {
    String typed = "<xournal><page><layer><text>a</text></layer></page></xournal>";
    assertEquals("f.xopp: holds no strokes", refusal("f.xopp", zip("content.xml", typed)));
  }

  @Test
  void aSceneGivesWhatItShows() {
    assertEquals("10 20,11.5 22|3 -1,3 3,1 3,1 -1,3 -1|3 0,5 1,3 2,1 1,3 0", points(SCENE));
    assertEquals(
        new Box(0, 0, 4, 2), element("'type':'ellipse','width':4,'height':2").get(0).bounds());
    assertEquals("f: line 2: the scene is cut off", fault(SCENE.substring(0, 70)));
  }

  @Test
  void anArrowHasItsHeadsAndACurveItsPoints() {
    List<Stroke> arrow = element("'type':'arrow','points':[[0,0],[100,0]],'endArrowhead':'arrow'");
    assertEquals(2, arrow.size());
    assertEquals(100, arrow.get(1).x(1));
    assertEquals(100 - 25 * Math.cos(Math.toRadians(20)), arrow.get(1).bounds().left(), 1e-9);
    assertEquals(1, element("'type':'arrow','points':[[0,0],[9,0]],'endArrowhead':null").size());

    Stroke curve = element("'type':'line','roundness':{},'points':[[0,0],[3,4],[6,0]]").get(0);
    assertEquals(new Box(0, 0, 6, 4), curve.bounds());
    assertTrue(curve.length() > 10.1);
  }

  @Test
  void otherFormatsSayWhatToExport() throws IOException {
    assertTrue(fault("%PDF-1.7\n").startsWith("f: is a PDF file; convert a page to SVG"));
    assertTrue(fault("reMarkable .lines file, version=6").endsWith("export the drawing as SVG"));
    assertTrue(fault("{\"tldrawFileFormatVersion\":1}").contains("tldraw file; export"));
    assertTrue(fault("<mxfile/>").contains("draw.io file; export"));
    assertTrue(
        refusal("f", "\u0089PNG\r\n\032\n\0\0\0\rIHDR".getBytes(ISO_8859_1))
            .contains("is a picture"));
    assertEquals(
        "f.xlsx: is a spreadsheet; save it as CSV", refusal("f.xlsx", zip("sheet.xml", NOTEBOOK)));
  }

  private static List<Stroke> element(String fields) {
    String scene = "{'type':'excalidraw','elements':[{" + fields + "}]}";
    return one(scene.replace('\'', '"')).ink().strokes();
  }

  private static String refusal(String name, byte[] bytes) {
    return String.valueOf(
        assertThrows(BadInputException.class, () -> InkFiles.read(name, bytes)).getMessage());
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  private static byte[] zip(String entry, String content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      out.putNextEntry(new ZipEntry("mimetype"));
      out.putNextEntry(new ZipEntry(entry));
      out.write(content.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
