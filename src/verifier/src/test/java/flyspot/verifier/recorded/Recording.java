package flyspot.verifier.recorded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A synthetic drawing, and what a real Logisim showed at its outputs under the {@link Stimulus}.
 *
 * <p>An archive is gzipped text: a title, then five lines for each recording. They hold its name,
 * its inputs as {@code label/width}, its outputs, the outputs' levels, and the drawing.
 *
 * @param name the part and its attributes; also the seed of the stimulus
 * @param levels for each output, its values in all rows, one after the other
 */
record Recording(
    String name, List<Pin> inputs, List<Pin> outputs, List<String> levels, String xml) {
  private static final String TITLE = "Traces of synthetic drawings in Logisim, format 1";
  private static final int LINES = 5;

  record Pin(String label, int width) {
    @Override
    public String toString() {
      return label + "/" + width;
    }
  }

  static List<Recording> read(Path archive) throws IOException {
    List<String> lines;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(archive))) {
      lines = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    if (!lines.get(0).equals(TITLE)) {
      throw new IOException(archive + " does not start with: " + TITLE);
    }
    List<Recording> recordings = new ArrayList<>();
    for (int at = 1; at < lines.size(); at += LINES) {
      recordings.add(
          new Recording(
              lines.get(at),
              pins(lines.get(at + 1)),
              pins(lines.get(at + 2)),
              List.of(lines.get(at + 3).split("\t", -1)),
              lines.get(at + 4).replace('\f', '\n')));
    }
    return recordings;
  }

  static void write(List<Recording> recordings, Path archive) throws IOException {
    StringBuilder text = new StringBuilder(TITLE + "\n");
    for (Recording one : recordings) {
      // XML cannot hold a form feed, so that stands for a line break.
      String drawing = one.xml.lines().collect(joining("\f"));
      Stream.of(one.name, tabbed(one.inputs), tabbed(one.outputs), tabbed(one.levels), drawing)
          .forEach(line -> text.append(line).append('\n'));
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(archive))) {
      out.write(text.toString().getBytes(UTF_8));
    }
  }

  int rows() {
    return levels.get(0).length() / outputs.get(0).width;
  }

  /** The value of an output in a row, both counted from 0, with its highest bit first. */
  String shown(int output, int row) {
    int width = outputs.get(output).width;
    return levels.get(output).substring(row * width, (row + 1) * width);
  }

  /** The text of a trace file, for {@code flyspot replay}. */
  String trace() {
    List<String> cells = new ArrayList<>();
    inputs.forEach(pin -> cells.add("in:" + pin.label));
    outputs.forEach(pin -> cells.add("out:" + pin.label));
    StringBuilder text = new StringBuilder(tabbed(cells));
    Stimulus stimulus = new Stimulus(name, inputs, rows());
    for (int row = 0; row < rows(); row++) {
      cells.clear();
      Arrays.stream(stimulus.next()).forEach(value -> cells.add(Long.toBinaryString(value)));
      for (int output = 0; output < outputs.size(); output++) {
        cells.add(shown(output, row));
      }
      text.append('\n').append(String.join("\t", cells));
    }
    return text + "\n";
  }

  private static String tabbed(List<?> cells) {
    return cells.stream().map(Object::toString).collect(joining("\t"));
  }

  private static List<Pin> pins(String line) {
    return Arrays.stream(line.split("\t", -1))
        .filter(cell -> !cell.isEmpty())
        .map(cell -> cell.split("/(?=\\d+$)", 2))
        .map(cell -> new Pin(cell[0], Integer.parseInt(cell[1])))
        .toList();
  }
}
