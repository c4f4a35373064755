package flyspot.app.cli.characters;

import flyspot.app.characters.CharacterChain;
import flyspot.app.characters.CharacterSamples;
import flyspot.app.characters.CharacterScore;
import flyspot.app.characters.StrokeFault;
import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.WrongSamples;
import flyspot.app.eval.Score;
import flyspot.kernel.Ink;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot eval characters}. */
@Command(
    description = "Score labelled pen-written characters, with the top five and by stroke count.",
    footer = "%nExample: flyspot eval characters test-tegaki.ndjson --fault swap")
public final class EvalCharacters extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "DATA", description = "Labelled ink files or folders.")
  private List<Path> files;

  @Mixin private ChainOptions options;
  @Mixin private WrongSamples wrong;

  @Option(
      names = "--fault",
      split = ",",
      paramLabel = "swap|join|split|reverse",
      description = "Make these slips in each sample, at strokes chosen at random.")
  private List<StrokeFault> faults = new ArrayList<>();

  @Option(names = "--fault-seed", paramLabel = "N", description = "Seed of the slips (default: 1).")
  private long faultSeed = 1;

  @Override
  protected int run() {
    CharacterChain chain = options.chain();
    CharacterScore all = new CharacterScore(forEach(InkFiles.expand(files), f -> score(chain, f)));
    Map<String, Object> fields = ScoreReport.fields(all.score());
    fields.put("top5", all.topFive());
    fields.put("top5_rate", all.topFiveRate());
    fields.put("case_errors", all.caseErrors());
    fields.put("zero_errors", all.zeroErrors());
    fields.put(
        "by_strokes", all.byStrokeCount().entrySet().stream().map(EvalCharacters::fields).toList());
    report(fields, wrong.takeInto(fields) + (all.results().isEmpty() ? "" : text(all)));
    return DONE;
  }

  private List<CharacterScore.Result> score(CharacterChain chain, Path file) {
    SplittableRandom seeds = new SplittableRandom(faultSeed);
    List<InkSample> samples = new ArrayList<>();
    for (InkSample sample : labelled(file)) {
      Ink ink = sample.ink();
      for (StrokeFault fault : faults) {
        ink = fault.apply(ink, seeds.nextLong());
      }
      samples.add(sample.withInk(ink));
    }
    List<CharacterScore.Result> results =
        chain.evaluate(samples, options.boxes(chain, samples), progress()).results();
    for (int i = 0; i < results.size(); i++) {
      wrong.note(samples.get(i).name(), results.get(i).outcome());
    }
    return results;
  }

  // A sample without a label costs only itself, but a file without any gets one message.
  private List<InkSample> labelled(Path file) {
    List<InkSample> all = CharacterSamples.of(options.read(file));
    return all.stream().allMatch(sample -> sample.label().isEmpty())
        ? CharacterSamples.labelled(all)
        : forEach(all, sample -> CharacterSamples.labelled(List.of(sample)));
  }

  private static Map<String, Object> fields(Map.Entry<Integer, CharacterScore> part) {
    Score score = part.getValue().score();
    return Json.fields(
        "strokes", part.getKey(),
        "samples", score.samples(),
        "correct", score.correct(),
        "rate", score.rate(),
        "top5_rate", part.getValue().topFiveRate());
  }

  private static String text(CharacterScore all) {
    TextTable table = new TextTable().row("strokes", "samples", "correct", "top 5");
    all.byStrokeCount()
        .forEach(
            (strokes, part) ->
                table.row(
                    strokes,
                    part.results().size(),
                    percent(part.score().rate()),
                    percent(part.topFiveRate())));
    String lookAlikes =
        all.caseErrors() + all.zeroErrors() == 0
            ? ""
            : Text.format(
                "\nOf the wrong ones, %d are letter case and %d are O or o against 0",
                all.caseErrors(), all.zeroErrors());
    return table
        + "\n"
        + ScoreReport.text(all.score()).stripLeading()
        + Text.format("\nAmong the top five: %d (%s)", all.topFive(), percent(all.topFiveRate()))
        + lookAlikes;
  }

  private static String percent(double rate) {
    return Text.format("%.1f%%", 100 * rate);
  }
}
