package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.cli.scanner.LabelledPictures;
import flyspot.app.numerals.NumeralTraining;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.Optics;
import flyspot.scanner.picture.Picture;
import flyspot.tablet.files.InkFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot train numerals}. */
@Command(
    name = "numerals",
    description = "Grow a tree and train a neural network on labelled digits.",
    footer = "%nExample: flyspot train numerals optdigits-orig.tra --out mine.dict")
public final class TrainNumerals extends BaseCommand {
  // More would not fit among the extra samples.
  private static final int MOST_HURRIED = 100;

  @Parameters(
      paramLabel = "DATA",
      arity = "1..*",
      description = "Optdigits or IDX files, or labelled folders; FILE@1-4000 takes a part.")
  private List<Path> data;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      required = true,
      paramLabel = "FILE",
      description = "The new dictionary.")
  private Path dictionaryFile;

  @Option(
      names = "--copies",
      paramLabel = "N",
      description = "Scan each sample N times, all but once distorted (default: ${DEFAULT-VALUE}).")
  private int copies = NumeralTraining.DEFAULT.copies();

  @Option(
      names = "--node-price",
      paramLabel = "SAMPLES",
      description =
          "Grow a node only if it reads this many more samples (default: ${DEFAULT-VALUE}).")
  private double nodePrice = NumeralTraining.DEFAULT.nodePrice();

  @Option(
      names = "--spot",
      paramLabel = "CELLS",
      description = "The spot's width for the tree (default: ${DEFAULT-VALUE}).")
  private double spotCells = NumeralTraining.DEFAULT.treeOptics().spotCells();

  @Option(
      names = "--threshold",
      paramLabel = "SHARE",
      description = "The comparator's threshold for the tree (default: ${DEFAULT-VALUE}).")
  private double threshold = NumeralTraining.DEFAULT.treeOptics().threshold();

  @Option(
      names = "--synthetic",
      paramLabel = "N",
      description =
          "Add N synthetic samples of each of 41 regional forms of the digits, and for the network"
              + " hurried forms and signs (default: 0).")
  private int synthetic;

  @Option(
      names = "--ink",
      paramLabel = "FILE",
      description =
          "Labelled pen strokes for the network, which learns to reject the labels that DATA lacks."
              + " May be repeated.")
  private List<Path> inkFiles = new ArrayList<>();

  @Override
  protected int run() {
    Optics optics =
        new Optics(spotCells, threshold, NumeralTraining.DEFAULT.treeOptics().penCells());
    NumeralTraining training =
        new NumeralTraining(optics, NumeralTraining.DEFAULT.secondStageOptics(), copies, nodePrice);
    // A dictionary from a part of the data would pass for one from all, so any fault ends the run.
    List<Picture> pictures = new ArrayList<>();
    data.forEach(set -> pictures.addAll(LabelledPictures.read(set)));
    if (synthetic < 0 || synthetic > 1000) {
      throw new BadInputException("--synthetic must be from 0 to 1000");
    }
    pictures.addAll(SyntheticDigits.allForms(synthetic));
    List<Picture> extras =
        new ArrayList<>(SyntheticDigits.hurriedFormsAndSigns(Math.min(synthetic, MOST_HURRIED)));
    inkFiles.forEach(file -> extras.addAll(NumeralTraining.extrasOf(InkFiles.read(file))));
    NumeralDictionary dictionary = training.learn(pictures, extras, progress());
    OutputFiles.write(dictionaryFile, dictionary.text());
    int nodes = dictionary.tree().size();
    report(
        Json.fields("samples", pictures.size(), "labels", dictionary.labels(), "tree_nodes", nodes),
        Text.format(
            "%s: %d labels from %d samples; the tree has %d nodes",
            dictionaryFile, dictionary.labels().size(), pictures.size(), nodes));
    return DONE;
  }
}
