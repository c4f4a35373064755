package flyspot.app.cli.tablet;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.tablet.ClockedTablet;
import flyspot.tablet.Recording;
import flyspot.tablet.Report;
import flyspot.tablet.ReportDecoder;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot tablet}: shows or keeps what the tablet sends for a drawing. */
@Command(
    description =
        "Draw ink on the tablet; show its serial reports, capture them, or convert the ink.",
    footer =
        "%nExample: flyspot tablet sketch.svg --vcd line.vcd --capture sketch.mm --inkml sketch.inkml")
public final class TabletCommand extends BaseCommand {
  private static final double NANOS_PER_MILLI = 1e6;
  private static final int MAX_TRACED_BITS = 6_000_000;

  @Parameters(
      paramLabel = "INK",
      description = "InkML, UNIPEN, .ndjson, SVG, Xournal++, Excalidraw, CSV or captured bytes.")
  private Path file;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Which drawing of the file (default: the first).")
  private @Nullable Integer sampleNumber;

  @Option(
      names = "--reports",
      paramLabel = "N",
      description = "List the first N reports (default: 10).")
  private int listed = 10;

  @Option(
      names = "--capture",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the bytes of the line.")
  private @Nullable Path capture;

  @Option(
      names = "--vcd",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the waveforms, bit by bit.")
  private @Nullable Path vcd;

  @Option(
      names = "--inkml",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the decoded ink as InkML.")
  private @Nullable Path inkml;

  @Option(
      names = "--ndjson",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the decoded ink as .ndjson: all drawings, unless --sample is given.")
  private @Nullable Path ndjson;

  @Option(
      names = "--raw",
      description =
          "With --inkml and --ndjson: the ink as the file has it, not through the tablet.")
  private boolean raw;

  @Mixin private TabletOptions options;

  private record Row(double ms, String bytes, int x, int y, String pen) {}

  @Override
  protected int run() {
    Tablet tablet = options.tablet();
    List<InkSample> samples = options.read(file);
    int number = sampleNumber == null ? 1 : sampleNumber;
    if (number < 1 || number > samples.size()) {
      throw new BadInputException(file.toString(), "--sample must be from 1 to " + samples.size());
    }
    InkSample sample = samples.get(number - 1);
    Recording recording = naming(sample, () -> tablet.play(sample.ink()));
    if (vcd != null) {
      writeVcd(vcd, tablet, sample, recording);
    }
    if (capture != null) {
      OutputFiles.write(capture, recording.bytes());
    }
    if (inkml != null) {
      OutputFiles.write(inkml, InkWriter.inkml(converted(tablet, sample)));
    }
    if (ndjson != null) {
      OutputFiles.writeText(
          ndjson,
          out -> {
            for (InkSample each : sampleNumber == null ? samples : List.of(sample)) {
              out.write(InkWriter.ndjson(converted(tablet, each)));
            }
          });
    }
    show(sample, number, samples.size(), recording);
    return DONE;
  }

  private InkSample converted(Tablet tablet, InkSample sample) {
    return raw ? sample : sample.withInk(naming(sample, () -> tablet.digitize(sample.ink())));
  }

  private static <T> T naming(InkSample sample, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException fault) {
      throw new BadInputException(sample.name(), String.valueOf(fault.getMessage()));
    }
  }

  private static void writeVcd(Path path, Tablet tablet, InkSample sample, Recording recording) {
    double seconds = recording.endNanos() / 1e9;
    int mostSeconds = MAX_TRACED_BITS / tablet.settings().baud();
    if (seconds > mostSeconds) {
      throw new BadInputException(
          sample.name(),
          Text.format(
              "the drawing takes %.0f s; at this baud rate --vcd has a limit of %d s",
              seconds, mostSeconds));
    }
    OutputFiles.writeText(path, out -> new ClockedTablet(tablet, sample.ink()).trace(out).run());
  }

  private void show(InkSample sample, int number, int samples, Recording recording) {
    Ink ink = recording.ink();
    int reports = recording.byteCount() / Report.BYTES;
    double widthMm = rounded(ink.bounds().width() * ink.mmPerUnit());
    double heightMm = rounded(ink.bounds().height() * ink.mmPerUnit());
    double millis = rounded(recording.endNanos() / NANOS_PER_MILLI);
    List<Row> rows = rows(recording);
    TextTable table = new TextTable().row("bytes", "arrived, ms", "x", "y", "pen");
    rows.forEach(row -> table.row(row.bytes, Text.format("%.3f", row.ms), row.x, row.y, row.pen));
    String summary =
        Text.format(
            "%s%s%s%n%d %s, %.1f × %.1f mm, %.2f s, %d reports in %d bytes%n%n",
            Text.printable(sample.name()),
            samples > 1 ? " (drawing " + number + " of " + samples + ")" : "",
            sample.label().isEmpty() ? "" : ": " + Text.printable(sample.label()),
            ink.strokes().size(),
            ink.strokes().size() == 1 ? "stroke" : "strokes",
            widthMm,
            heightMm,
            millis / 1000,
            reports,
            recording.byteCount());
    String more = rows.size() < reports ? "… --reports " + reports + " lists them all" : "";
    report(
        Json.fields(
            "name", sample.name(),
            "label", sample.label().isEmpty() ? null : sample.label(),
            "samples", samples,
            "strokes", ink.strokes().size(),
            "width_mm", widthMm,
            "height_mm", heightMm,
            "duration_ms", millis,
            "reports", reports,
            "bytes", recording.byteCount(),
            "first_reports", rows),
        rows.isEmpty() ? summary : summary + table + more);
  }

  private List<Row> rows(Recording recording) {
    List<Row> rows = new ArrayList<>();
    ReportDecoder decoder = new ReportDecoder();
    byte[] bytes = recording.bytes();
    for (int i = 0; i < bytes.length && rows.size() < listed; i++) {
      Report report = decoder.accept(bytes[i]).orElse(null);
      if (report != null) {
        rows.add(
            new Row(
                rounded(recording.arrivalNanos(i) / NANOS_PER_MILLI),
                HexFormat.ofDelimiter(" ").formatHex(bytes, i + 1 - Report.BYTES, i + 1),
                report.x(),
                report.y(),
                report.penDown() ? "down" : report.inProximity() ? "up" : "away"));
      }
    }
    return rows;
  }

  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
