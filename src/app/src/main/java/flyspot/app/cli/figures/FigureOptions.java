package flyspot.app.cli.figures;

import flyspot.app.cli.RecognizerOptions;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a figure recognizer. */
public final class FigureOptions {
  @Mixin private RecognizerOptions options;

  @Option(
      names = "--cutting",
      paramLabel = "hpc|brute",
      description = "The paper's cutting, or the brute force it is compared with (default: hpc).")
  private Cutting cutting = Cutting.HPC;

  public FigureRecognizer recognizer() {
    FigureDictionary dictionary =
        options.dictionary().map(FigureDictionary::read).orElseGet(FigureDictionary::bundled);
    return new FigureRecognizer(dictionary.limitedTo(options.classes()), options.method(), cutting);
  }
}
