package flyspot.app.cli.figures;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.figures.train.FigureTrainer;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot train figures}. */
@Command(
    description = "Add drawn figures to the bundled dictionary, for the tuned method.",
    footer = "%nExample: flyspot train figures stars.ndjson --out mine.txt")
public final class TrainFigures extends BaseCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DATA",
      description = "Labelled drawings of one closed figure each, or folders of them.")
  private List<Path> files;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      required = true,
      paramLabel = "FILE",
      description = "The dictionary to write.")
  private Path out;

  @Mixin private TabletOptions tablet;

  @Override
  protected int run() {
    FigureTrainer trainer = new FigureTrainer(tablet.tablet());
    List<InkSample> samples =
        InkFiles.expand(files).stream().flatMap(file -> tablet.readWhole(file).stream()).toList();
    samples.forEach(trainer::learn);
    long correct = samples.stream().filter(trainer::reads).count();
    OutputFiles.write(out, trainer.text());
    report(
        Json.fields("samples", samples.size(), "shapes", trainer.shapes(), "correct", correct),
        Text.format(
            "%s: shapes added: %d; it reads %d of these %d drawings correctly",
            out, trainer.shapes(), correct, samples.size()));
    return DONE;
  }
}
