package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.scanner.picture.PictureEncoder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flyspot digits}. */
@Command(
    name = "digits",
    description =
        "Write a labelled folder of synthetic digits. Each writer keeps to one form of a digit.",
    footer = "%nExample: flyspot digits --writers 1-20 --out train")
public final class DigitsCommand extends BaseCommand {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})(?:-(\\d{1,6}))?");
  private static final int MOST_PICTURES = 20_000;

  @Option(
      names = "--writers",
      paramLabel = "FIRST-LAST",
      description = "Their numbers (default: ${DEFAULT-VALUE}).")
  private String writers = "1-10";

  @Option(
      names = "--each",
      paramLabel = "N",
      description = "Samples of each digit by each writer (default: ${DEFAULT-VALUE}).")
  private int each = 2;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      required = true,
      paramLabel = "FOLDER",
      description = "It gets a subfolder for each digit.")
  private Path folder;

  @Override
  protected int run() {
    Matcher range = RANGE.matcher(writers);
    if (!range.matches()) {
      throw new BadInputException("--writers: '" + writers + "' is not a range such as 1-20");
    }
    int first = Integer.parseInt(range.group(1));
    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
    long count = 10L * each * (last - first + 1);
    if (each < 1 || count < 1 || count > MOST_PICTURES) {
      throw new BadInputException(
          "--writers and --each must give 1 to " + MOST_PICTURES + " pictures");
    }
    for (int i = 0; i < count; i++) {
      int writer = first + i / 10 / each;
      int sample = i / 10 % each;
      OutputFiles.write(
          folder.resolve(i % 10 + "/writer" + writer + "-" + (sample + 1) + ".png"),
          PictureEncoder.png(SyntheticDigits.byWriter(i % 10, writer, sample)));
    }
    report(Json.fields("pictures", count), count + " synthetic digits are in " + folder);
    return DONE;
  }
}
