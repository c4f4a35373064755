package flyspot.recognizers.kanji;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.Classes;
import flyspot.recognizers.kanji.internal.dictionary.DictionaryReader;
import flyspot.recognizers.kanji.internal.dictionary.DictionaryWriter;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The standard forms that both methods match against. A kanji may have several. Immutable. */
public final class KanjiDictionary {
  /** The most forms that a dictionary can hold. */
  public static final int MOST_FORMS = 10_000;

  private static final int MOST_BYTES = 16 << 20;

  private final List<StandardForm> forms;

  KanjiDictionary(List<StandardForm> forms) {
    if (forms.size() > MOST_FORMS) {
      throw new BadInputException(forms.size() + " forms are more than the limit of " + MOST_FORMS);
    }
    this.forms = List.copyOf(forms);
  }

  /** The 1,945 Jōyō kanji of 1981. */
  public static KanjiDictionary bundled() {
    return Bundled.INSTANCE;
  }

  public static KanjiDictionary read(Path file) {
    return parse(file.toString(), InputFiles.text(file, MOST_BYTES));
  }

  /** Reads the text form; the name is for messages. */
  public static KanjiDictionary parse(String name, String text) {
    return new KanjiDictionary(new DictionaryReader(name, text).forms());
  }

  /** The text form, which a person can edit. */
  public String toText() {
    return DictionaryWriter.text(forms);
  }

  /** Each kanji once, in the dictionary's order. */
  public List<String> labels() {
    return forms.stream().map(StandardForm::label).distinct().toList();
  }

  public int formCount() {
    return forms.size();
  }

  /** The forms of all the parts, in order. */
  public static KanjiDictionary join(List<KanjiDictionary> parts) {
    return new KanjiDictionary(parts.stream().flatMap(part -> part.forms.stream()).toList());
  }

  /** The forms of the kanji that the classes allow. */
  public KanjiDictionary only(Classes classes) {
    return new KanjiDictionary(forms.stream().filter(f -> classes.allows(f.label())).toList());
  }

  List<StandardForm> forms() {
    return forms;
  }

  /** Kana, letters and digits, which {@code tuned} knows only so as not to take them for kanji. */
  static KanjiDictionary signs() {
    return Signs.INSTANCE;
  }

  private static KanjiDictionary load(String name) {
    byte[] packed = InputFiles.resource(KanjiDictionary.class, name);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), packed.length)) {
      return parse(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Bundled {
    static final KanjiDictionary INSTANCE = load("joyo.txt.gz");
  }

  private static final class Signs {
    static final KanjiDictionary INSTANCE = load("signs.txt.gz");
  }
}
