package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.kanji.KanjiTraining;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiTrainer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyspot train kanji}. */
@Command(
    name = "kanji",
    description =
        "Derive a dictionary of points, strokes, crossings and joins from standard strokes.",
    footer = "%nExample: flyspot train kanji my-kanji.ndjson --add --out mine.txt")
public final class TrainKanji extends BaseCommand {
  @Mixin private TrainingOptions options;

  @Option(
      names = "--weights",
      converter = Output.class,
      paramLabel = "FILE",
      description =
          "Also fit the cost weights of tuned to synthetic copies of the samples, and write them.")
  private @Nullable Path weights;

  @Override
  protected int run() {
    TrainingOptions.Selection selection = options.select();
    KanjiDictionary learned = KanjiTraining.dictionary(selection.samples(), progress());
    KanjiDictionary dictionary =
        options.add() ? KanjiDictionary.join(List.of(KanjiDictionary.bundled(), learned)) : learned;
    if (weights != null) {
      OutputFiles.write(weights, KanjiTrainer.fitWeights(dictionary));
    }
    OutputFiles.write(options.out(), dictionary.toText());
    int kanji = dictionary.labels().size();
    report(
        Json.fields(
            "samples", selection.samples().size(),
            "left_out", selection.leftOut(),
            "kanji", kanji,
            "forms", dictionary.formCount()),
        Text.format(
            "%s: %d forms of %d kanji%s",
            options.out(), dictionary.formCount(), kanji, selection.leftOutNote()));
    return DONE;
  }
}
