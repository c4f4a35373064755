package flyspot.app.cli.board;

import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.TimingReport;
import flyspot.kernel.BadInputException;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code flyspot time --vcd}. */
final class WaveOptions {
  @Option(
      names = "--vcd",
      converter = Output.class,
      paramLabel = "FILE",
      description =
          "Write the waveforms of pen, serial line and processor for one figure, with a save file for GTKWave.")
  private @Nullable Path vcd;

  @Option(
      names = "--figure",
      paramLabel = "N",
      description = "The figure for --vcd, by its number in the table (default: the slowest).")
  private @Nullable Integer number;

  void check() {
    if (number != null && (vcd == null || number < 1)) {
      throw new BadInputException("--figure goes with --vcd, and counts from 1");
    }
  }

  /** Writes the files if they are wanted, adds their field, and gives the lines for the summary. */
  List<Map.Entry<String, String>> write(
      FigureTimer timer,
      TimingReport report,
      Function<DrawingTiming, InkSample> sampleOf,
      Map<String, Object> fields) {
    if (vcd == null) {
      return List.of();
    }
    List<FigureTiming> figures = report.figures();
    int chosen =
        number != null
            ? number
            : 1 + figures.stream().map(FigureTiming::latencyMs).toList().indexOf(report.maxMs());
    if (chosen < 1 || chosen > figures.size()) {
      throw new BadInputException(
          vcd.toString(),
          figures.isEmpty()
              ? "not written, since there is no figure"
              : "not written: --figure must be from 1 to " + figures.size());
    }
    FigureTiming figure = figures.get(chosen - 1);
    DrawingTiming drawing =
        report.drawings().stream()
            .filter(each -> each.figures().contains(figure))
            .findFirst()
            .orElseThrow();
    Path save = timer.waveform(sampleOf.apply(drawing).ink(), figure).write(vcd);
    fields.put(
        "waveform",
        Json.fields("figure", chosen, "vcd", vcd.toString(), "save_file", save.toString()));
    return List.of(Map.entry("waveform", "of figure " + chosen + ": gtkwave " + save));
  }
}
