package flyspot.app.cli.characters;

import flyspot.app.characters.CharacterChain;
import flyspot.app.cli.RecognizerOptions;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.characters.CharacterRecognizer;
import flyspot.recognizers.characters.WritingBox;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that reading and scoring characters share. */
final class ChainOptions {
  private static final String AUTO = "auto";
  private static final String NONE = "none";
  private static final Pattern BOX = Pattern.compile("(\\d*\\.?\\d+)(?:, *(-?\\d*\\.?\\d+))?");

  @Mixin private RecognizerOptions recognizer;
  @Mixin private TabletOptions tablet;

  @Option(
      names = "--box",
      paramLabel = "SIDE[,TOP]|auto|none",
      description =
          "The writing box in the ink's units; it tells small kana and lower case from large."
              + " The default, auto, estimates it from each writer's characters in a file.")
  private String box = AUTO;

  CharacterChain chain() {
    if (!box.equals(AUTO) && !box.equals(NONE)) {
      givenBox();
    }
    CharacterDictionary dictionary =
        recognizer
            .dictionary()
            .map(CharacterDictionary::read)
            .orElseGet(CharacterDictionary::bundled);
    return new CharacterChain(
        tablet.tablet(),
        new CharacterRecognizer(dictionary, recognizer.method(), recognizer.classes()));
  }

  List<InkSample> read(Path file) {
    return tablet.read(file);
  }

  /** The writing boxes for the samples of one file, by writer. */
  Map<String, WritingBox> boxes(CharacterChain chain, List<InkSample> samples) {
    if (box.equals(AUTO)) {
      return chain.estimateBoxes(samples);
    }
    Map<String, WritingBox> boxes = new HashMap<>();
    if (!box.equals(NONE)) {
      samples.forEach(sample -> boxes.computeIfAbsent(sample.writer(), unused -> givenBox()));
    }
    return boxes;
  }

  private WritingBox givenBox() {
    Matcher numbers = BOX.matcher(box.strip());
    if (!numbers.matches()) {
      throw new BadInputException("--box: '" + box + "' is not auto, none, 300 or 300,20");
    }
    double side = Double.parseDouble(numbers.group(1));
    return numbers.group(2) == null
        ? new WritingBox(side, OptionalDouble.empty())
        : WritingBox.of(side, Double.parseDouble(numbers.group(2)));
  }
}
