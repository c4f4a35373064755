package flyspot.app.cli.kanji;

import flyspot.app.cli.RecognizerOptions;
import flyspot.app.cli.scanner.ScannerOptions;
import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiReader;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.kanji.KanjiDictionary;
import picocli.CommandLine.Mixin;

/** The options that set up the kanji chain or the corners chain. */
final class ChainOptions {
  /** What the commands take as samples. */
  static final String SAMPLES = "Pictures, folders of them, ink files or fonts.";

  /** The same where labels are needed. */
  static final String LABELLED_SAMPLES =
      "Folders with a subfolder for each kanji, labelled ink files or fonts.";

  /** The same for scoring. */
  static final String SCORED_SAMPLES = LABELLED_SAMPLES + " Or folders of pages with a truth.tsv.";

  @Mixin private RecognizerOptions recognizer;
  @Mixin private ScannerOptions scanner;

  Method method() {
    return recognizer.method();
  }

  /** The part of the dictionary that the classes allow. */
  KanjiDictionary dictionary() {
    KanjiDictionary whole =
        recognizer.dictionary().map(KanjiDictionary::read).orElseGet(KanjiDictionary::bundled);
    recognizer.classes().requireAnyOf(whole.labels());
    return whole.only(recognizer.classes());
  }

  /** The part of the index that the classes allow. */
  CornerIndex index() {
    CornerIndex whole =
        recognizer.dictionary().map(CornerIndex::read).orElseGet(CornerIndex::bundled);
    recognizer.classes().requireAnyOf(whole.labels());
    return whole.only(recognizer.classes());
  }

  KanjiReader reader(KanjiDictionary dictionary) {
    return new KanjiReader(
        method(), dictionary, recognizer.classes(), scanner.over(KanjiReader.SCANNER));
  }

  CornerReader reader(CornerIndex index) {
    return new CornerReader(
        method(), index, recognizer.classes(), scanner.over(CornerReader.SCANNER));
  }
}
