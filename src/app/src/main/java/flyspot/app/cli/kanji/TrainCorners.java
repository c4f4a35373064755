package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.kanji.KanjiTraining;
import flyspot.kernel.internal.OutputFiles;
import flyspot.recognizers.corners.CornerIndex;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code flyspot train corners}. */
@Command(
    name = "corners",
    description = "File the kanji of a font or of labelled samples by their four corners.",
    footer = "%nExample: flyspot train corners KleeOne-Regular.ttf --out klee.txt")
public final class TrainCorners extends BaseCommand {
  @Mixin private TrainingOptions options;

  @Override
  protected int run() {
    TrainingOptions.Selection selection = options.select();
    CornerIndex learned = KanjiTraining.index(selection.samples(), progress());
    CornerIndex index =
        options.add() ? CornerIndex.join(List.of(CornerIndex.bundled(), learned)) : learned;
    OutputFiles.write(options.out(), index.toText());
    GroupReport groups = new GroupReport(index.groups());
    Map<String, Object> fields = groups.counts();
    fields.put("samples", selection.samples().size());
    fields.put("left_out", selection.leftOut());
    report(fields, options.out() + ": " + groups.summary() + selection.leftOutNote());
    return DONE;
  }
}
