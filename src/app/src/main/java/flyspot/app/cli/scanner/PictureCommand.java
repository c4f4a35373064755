package flyspot.app.cli.scanner;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Output;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.sim.VcdWriter;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.SequentialCircuit;
import flyspot.scanner.Sweep;
import flyspot.scanner.Window;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code scan} and {@code detect} share: one picture and a scanner that can be traced. */
abstract class PictureCommand extends BaseCommand {
  @Parameters(paramLabel = "IMAGE", description = "A picture, or sample N of a set as FILE@N.")
  private Path file;

  @Mixin private ScannerOptions scanner;

  @Option(
      names = "--whole",
      description = "Scan the whole picture once, with no search for the ink.")
  private boolean whole;

  @Option(
      names = "--vcd",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the waveforms, for GTKWave.")
  private @Nullable Path vcd;

  final Picture picture() {
    List<Picture> pictures = PictureFiles.read(file);
    if (pictures.isEmpty()) {
      throw new BadInputException(file.toString(), "holds no picture");
    }
    if (pictures.size() > 1) {
      err()
          .println(
              Text.printable(
                  "flyspot: " + file + ": taking the first of " + pictures.size() + " pictures"));
    }
    return pictures.get(0);
  }

  final Frame scan(SequentialCircuit circuit) {
    ScannerSettings settings = scanner.over(ScannerSettings.DEFAULT);
    Paper paper = picture().paper();
    ScannerUnit unit =
        whole
            ? ScannerUnit.ofWhole(paper, settings, circuit)
            : ScannerUnit.of(paper, settings, circuit);
    return traced(
        waves -> {
          waves.ifPresent(out -> unit.observe(VcdWriter.tracing(unit.signals(), out)));
          return whole ? unit.scan(Window.FIELD, Sweep.DOWN) : unit.scanNormalized();
        });
  }

  /** Does the work, with somewhere to write waveforms if they were asked for. */
  final <T> T traced(Function<Optional<Appendable>, T> work) {
    if (vcd == null) {
      return work.apply(Optional.empty());
    }
    List<T> result = new ArrayList<>();
    OutputFiles.writeText(vcd, out -> result.add(work.apply(Optional.of(out))));
    return result.get(0);
  }
}
