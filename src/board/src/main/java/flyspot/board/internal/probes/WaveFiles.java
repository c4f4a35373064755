package flyspot.board.internal.probes;

import flyspot.board.Waveform;
import flyspot.board.Waveform.Wave;
import flyspot.kernel.internal.InputGuard;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.sim.VcdWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;

/** Writes a waveform as a VCD file, with a save file that lays its signals out in GTKWave. */
public final class WaveFiles {
  private static final int NAMED_MARKERS = 26;

  /**
   * GTKWave's zoom is the negative of a logarithm to base 2; about so much time is then in view.
   */
  private static final double ZOOM_TO_VIEW = 2.5;

  /** GTKWave's flags for the lines that follow. */
  private static final String HEADING = "@200";

  private static final String BINARY = "@28";
  private static final String HEX = "@22";
  private static final String DECIMAL = "@24";
  private static final String ASCII = "@820";

  private WaveFiles() {}

  /** Gives the path of the save file. A pipe or a device gets none, and its own path is given. */
  public static Path write(Waveform waveform, Path vcd) {
    String name = String.valueOf(vcd.getFileName());
    Path save = vcd.resolveSibling(name.replaceFirst("(?i)\\.vcd$", "") + ".gtkw");
    InputGuard.check(save);
    OutputFiles.writeText(vcd, out -> dump(waveform, out));
    if (!Files.isRegularFile(vcd) || vcd.startsWith("/dev")) {
      return vcd;
    }
    OutputFiles.write(save, saveFile(waveform, vcd.toAbsolutePath(), save.toAbsolutePath()));
    return save;
  }

  /** The next change of one signal that is still to be written. */
  private static final class Cursor {
    final Wave wave;
    final List<String> textBits;
    final VcdWriter.Variable variable;
    int change;

    Cursor(Wave wave, VcdWriter vcd) {
      this.wave = wave;
      textBits = wave.texts().stream().map(WaveFiles::asciiBits).toList();
      variable = vcd.declare(wave.name(), widthOf(wave));
    }

    long nanos() {
      return change < wave.changes() ? wave.nanos(change) : Long.MAX_VALUE;
    }

    void write(VcdWriter vcd) {
      long value = wave.value(change);
      if (value == Waveform.UNKNOWN) {
        vcd.change(nanos(), variable, "x");
      } else if (wave.format() == Waveform.Format.TEXT) {
        vcd.change(nanos(), variable, textBits.get((int) value));
      } else {
        vcd.change(nanos(), variable, value);
      }
      change++;
    }
  }

  private static void dump(Waveform waveform, Appendable out) {
    VcdWriter vcd = new VcdWriter(out);
    Queue<Cursor> due = new PriorityQueue<>(Comparator.comparingLong(Cursor::nanos));
    waveform.waves().forEach(wave -> due.add(new Cursor(wave, vcd)));
    vcd.advanceTo(waveform.startNanos());
    while (!due.isEmpty() && due.element().nanos() <= waveform.endNanos()) {
      Cursor next = due.remove();
      next.write(vcd);
      due.add(next);
    }
    vcd.advanceTo(waveform.endNanos());
  }

  /** A text takes no more bits than its signal's longest needs. */
  private static int widthOf(Wave wave) {
    int longest = wave.texts().stream().mapToInt(text -> asciiBits(text).length()).max().orElse(0);
    return longest > 0 ? longest : wave.width();
  }

  private static String asciiBits(String text) {
    StringBuilder bits = new StringBuilder();
    for (byte each : (text.isEmpty() ? " " : text).getBytes(StandardCharsets.US_ASCII)) {
      bits.append(Integer.toBinaryString(each | 0x100).substring(1));
    }
    return bits.toString();
  }

  private static String saveFile(Waveform waveform, Path vcd, Path save) {
    List<Long> moments = new ArrayList<>(waveform.markers().values());
    long first = moments.isEmpty() ? waveform.startNanos() : moments.get(0);
    moments.add(0, first);
    moments.addAll(Collections.nCopies(NAMED_MARKERS + 1 - moments.size(), -1L));

    // With both paths, GTKWave finds the dump after the two files have been moved.
    List<String> lines = new ArrayList<>();
    lines.add("[dumpfile] \"" + Text.printable(vcd.toString()) + "\"");
    lines.add("[savefile] \"" + Text.printable(save.toString()) + "\"");
    lines.add("[timestart] " + Math.max(waveform.startNanos(), first - waveform.viewNanos() / 4));
    lines.add("[size] 1500 950");
    lines.add(
        Text.format("*%.6f ", ZOOM_TO_VIEW - Math.log((double) waveform.viewNanos()) / Math.log(2))
            + moments.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    char letter = 'A';
    for (String marker : waveform.markers().keySet()) {
      lines.add("[markername] " + letter++ + marker);
    }
    lines.addAll(List.of("[sst_expanded] 0", "[signals_width] 280"));
    String scope = "";
    for (Wave wave : waveform.waves()) {
      if (!wave.name().startsWith(scope + ".")) {
        scope = wave.name().substring(0, Math.max(0, wave.name().indexOf('.')));
        lines.addAll(List.of(HEADING, "-" + scope));
      }
      int width = widthOf(wave);
      lines.add(
          switch (wave.format()) {
            case DECIMAL -> width == 1 ? BINARY : DECIMAL;
            case HEX -> HEX;
            case TEXT -> ASCII;
          });
      lines.add("flyspot." + wave.name() + (width == 1 ? "" : "[" + (width - 1) + ":0]"));
    }
    return String.join("\n", lines) + "\n";
  }
}
