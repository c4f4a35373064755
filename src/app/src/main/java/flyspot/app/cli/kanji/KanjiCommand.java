package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.Classes;
import flyspot.recognizers.kanji.KanjiDictionary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot kanji}. */
@Command(
    name = "kanji",
    description = "Print the kanji dictionary, or a part of it, to read or to edit.",
    footer = "%nExample: flyspot kanji 土士 > mine.txt")
public final class KanjiCommand extends BaseCommand {
  @Parameters(paramLabel = "KANJI", description = "Only these (default: all).")
  private List<String> kanji = new ArrayList<>();

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description = "Check and print this dictionary in place of the bundled one.")
  private @Nullable Path file;

  @Override
  protected int run() {
    KanjiDictionary dictionary =
        file == null ? KanjiDictionary.bundled() : KanjiDictionary.read(file);
    if (!kanji.isEmpty()) {
      dictionary = dictionary.only(Classes.of(String.join(" ", kanji)));
    }
    if (dictionary.formCount() == 0) {
      throw new BadInputException("none of these kanji is in the dictionary");
    }
    String text = dictionary.toText();
    report(
        Json.fields("kanji", dictionary.labels(), "forms", dictionary.formCount(), "text", text),
        text);
    return DONE;
  }
}
