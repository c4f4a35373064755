package flyspot.app.cli.numerals;

import flyspot.app.cli.RecognizerOptions;
import flyspot.app.cli.scanner.ScannerOptions;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralScans;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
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

  Method method() {
    return recognizer.method();
  }

  Classes classes() {
    return recognizer.classes();
  }

  NumeralReader reader() {
    ScannerSettings trained = NumeralScans.settings(dictionary().optics(method()));
    return new NumeralReader(dictionary(), method(), classes(), scanner.over(trained));
  }
}
