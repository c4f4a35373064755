package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.kanji.KanjiTraining;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.kanji.KanjiDictionary;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code flyspot train kanji}. */
@Command(
    name = "kanji",
    description =
        "Derive a dictionary of points, strokes, crossings and joins from standard strokes.",
    footer = "%nExample: flyspot train kanji my-kanji.ndjson --add --out mine.txt")
public final class TrainKanji extends BaseCommand {
  @Mixin private TrainingOptions options;

  @Override
  protected int run() {
    TrainingOptions.Selection selection = options.select();
    KanjiDictionary learned = KanjiTraining.dictionary(selection.samples(), progress());
    KanjiDictionary dictionary =
        options.add() ? KanjiDictionary.join(List.of(KanjiDictionary.bundled(), learned)) : learned;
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
