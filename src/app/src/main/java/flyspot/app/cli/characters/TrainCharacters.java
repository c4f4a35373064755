package flyspot.app.cli.characters;

import flyspot.app.characters.CharacterSamples;
import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.characters.CharacterSample;
import flyspot.recognizers.characters.CharacterTrainer;
import flyspot.recognizers.characters.Training;
import flyspot.tablet.files.InkFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot train characters}. */
@Command(
    description = "Choose stroke primitives by mutual information, and make a dictionary.",
    footer = {
      "%nExamples:",
      "  flyspot train characters kana.ndjson --primitives 40 --out kana.dict",
      "  flyspot train characters mine.ndjson --extend --out mine.dict"
    })
public final class TrainCharacters extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "DATA", description = "Labelled ink files or folders.")
  private List<Path> files;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      required = true,
      paramLabel = "FILE",
      description = "The dictionary.")
  private Path out;

  @Option(
      names = "--weight",
      paramLabel = "BITS",
      description =
          "What a primitive must add to the mutual information (default: "
              + CharacterTrainer.DEFAULT_WEIGHT_BITS
              + ").")
  private @Nullable Double weightBits;

  @Option(
      names = "--primitives",
      paramLabel = "N",
      description = "Merge down to N primitives, whatever the criterion says.")
  private @Nullable Integer primitives;

  @Option(names = "--extend", description = "Add the samples to the bundled dictionary.")
  private boolean extend;

  @Option(names = "--base", paramLabel = "FILE", description = "Add them to this dictionary.")
  private @Nullable Path base;

  @Option(
      names = "--curve",
      converter = Output.class,
      paramLabel = "FILE.svg",
      description = "Plot the criterion.")
  private @Nullable Path curve;

  @Option(
      names = "--picture",
      converter = Output.class,
      paramLabel = "FILE.svg",
      description = "Draw the primitives.")
  private @Nullable Path picture;

  @Override
  protected int run() {
    if (extend || base != null) {
      if (weightBits != null || primitives != null || curve != null) {
        throw new BadInputException(
            "--extend and --base keep the primitives, so --weight, --primitives and --curve do not apply");
      }
      CharacterDictionary old =
          base == null ? CharacterDictionary.bundled() : CharacterDictionary.read(base);
      finish(CharacterTrainer.extend(old, samples()), Map.of(), "");
      return DONE;
    }
    Training training = trainer().train(samples());
    if (curve != null) {
      OutputFiles.write(curve, training.curveSvg());
    }
    finish(
        training.dictionary(),
        Json.fields(
            "counts",
            training.counts(),
            "bits_per_stroke",
            training.bitsPerStroke(),
            "input_entropy_bits",
            training.channel().inputEntropyBits(),
            "bits_with_equal_inputs",
            training.channel().withEqualInputs().mutualInformationBits(),
            "ambiguous",
            training.ambiguous(),
            "curve",
            training.curve()),
        steps(training));
    return DONE;
  }

  private CharacterTrainer trainer() {
    if (primitives == null) {
      return CharacterTrainer.byWeight(
          Objects.requireNonNullElse(weightBits, CharacterTrainer.DEFAULT_WEIGHT_BITS));
    }
    if (weightBits != null) {
      throw new BadInputException("give --weight or --primitives, not both");
    }
    return CharacterTrainer.byCount(primitives);
  }

  // A bad file stops the training: a dictionary without it would look whole and not be.
  private List<CharacterSample> samples() {
    List<CharacterSample> samples = new ArrayList<>();
    for (Path file : InkFiles.expand(files)) {
      if (file.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
        throw new BadInputException(out.toString(), "the dictionary would replace these samples");
      }
      samples.addAll(CharacterSamples.forTraining(file.toString(), InkFiles.read(file)));
    }
    return samples;
  }

  private void finish(CharacterDictionary dictionary, Map<String, Object> steps, String text) {
    if (picture != null) {
      OutputFiles.write(picture, dictionary.primitivesSvg());
    }
    OutputFiles.write(out, dictionary.toBytes());
    List<List<String>> shared = dictionary.sharedSpellings();
    Map<String, Object> fields =
        Json.fields(
            "out", out.toString(),
            "characters", dictionary.labels().size(),
            "samples", dictionary.sampleCount(),
            "primitives", dictionary.primitiveCount(),
            "shared_spellings", shared);
    fields.putAll(steps);
    report(
        fields,
        text
            + Text.format("Groups that share a spelling over all samples: %d", shared.size())
            + Text.format(
                "\nWrote %s: %d characters, %d samples, %d primitives",
                out,
                dictionary.labels().size(),
                dictionary.sampleCount(),
                dictionary.primitiveCount()));
  }

  private static String steps(Training training) {
    Training.Counts counts = training.counts();
    TextTable table =
        new TextTable()
            .row("compressed forms", counts.compressedForms())
            .row("groups with one spelling", counts.clashes())
            .row("characters in them", counts.clashingCharacters())
            .row("primitives after splitting", counts.afterSplitting())
            .row("after merging", counts.afterMerging())
            .row("with large and small", counts.withSizes())
            .row("bits a stroke", Text.format("%.2f", training.bitsPerStroke()));
    return Text.format(
        """
        First set: %d samples. Second set: %d, and %d distorted copies.
        The channel is measured on %d strokes of %d samples; %d had no candidate.

        %s
        A faultless identification would give %.2f bits.
        If all primitives were equally common, this one would give %.2f.
        Groups of characters that stay ambiguous in the first set (%d): %s
        """,
        counts.firstSet(),
        counts.secondSet(),
        counts.distorted(),
        counts.measuredStrokes(),
        counts.measuredSamples(),
        counts.unidentifiedStrokes(),
        table,
        training.channel().inputEntropyBits(),
        training.channel().withEqualInputs().mutualInformationBits(),
        training.ambiguous().size(),
        training.ambiguous().stream()
            .map(g -> String.join("=", g))
            .collect(Collectors.joining(" ")));
  }
}
