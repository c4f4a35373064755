package flyspot.app.cli.numerals;

import flyspot.app.cli.RecognizerOptions;
import flyspot.app.cli.scanner.ScannerOptions;
import flyspot.app.numerals.BoardNumeralReader;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralScans;
import flyspot.board.BoardSettings;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.ScannerSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** The options of {@code read numerals} and {@code eval numerals}. */
final class NumeralOptions {
  @Mixin private RecognizerOptions recognizer;
  @Mixin private ScannerOptions scanner;

  private @Nullable NumeralDictionary dictionary;

  NumeralDictionary dictionary() {
    if (dictionary == null) {
      dictionary =
          recognizer
              .dictionary()
              .map(NumeralDictionary::read)
              .orElseGet(NumeralDictionary::bundled);
    }
    return dictionary;
  }

  NumeralReader reader() {
    return new NumeralReader(dictionary(), recognizer.method(), recognizer.classes(), settings());
  }

  BoardNumeralReader boardReader(BoardSettings board) {
    return new BoardNumeralReader(
        dictionary(), recognizer.method(), recognizer.classes(), settings(), board);
  }

  private ScannerSettings settings() {
    return scanner.over(NumeralScans.settings(dictionary().optics(recognizer.method())));
  }
}
