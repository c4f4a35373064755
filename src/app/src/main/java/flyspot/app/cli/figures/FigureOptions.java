package flyspot.app.cli.figures;

import flyspot.app.cli.RecognizerOptions;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose a figure recognizer. */
public final class FigureOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private RecognizerOptions options;

  @Option(
      names = "--cutting",
      paramLabel = "hpc|brute",
      description = "The paper's cutting, or the brute force it is compared with (default: hpc).")
  private Cutting cutting = Cutting.HPC;

  /** Those that other recognizers have too. */
  public RecognizerOptions common() {
    return options;
  }

  /** The recognizer. Figures of a user's dictionary that it cannot answer get a warning. */
  public FigureRecognizer recognizer() {
    FigureDictionary dictionary =
        options.dictionary().map(FigureDictionary::read).orElseGet(FigureDictionary::bundled);
    FigureRecognizer recognizer =
        new FigureRecognizer(dictionary.limitedTo(options.classes()), options.method(), cutting);
    if (options.dictionary().isPresent()) {
      for (String notice : recognizer.notices()) {
        command.commandLine().getErr().println("flyspot: warning: " + Text.printable(notice));
      }
    }
    return recognizer;
  }
}
