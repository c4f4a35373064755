package flyspot.app.labs.internal.submissions;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** People's and groups' names, in a form that is the same in a list and in a file's name. */
public final class Names {
  // Moodle escapes a group's name for HTML, and then takes the ampersands out.
  private static final Pattern ENTITY = Pattern.compile("(?:amp|lt|gt|quot);");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  private Names() {}

  /** Only letters and digits, since file names lose the rest. */
  public static String plain(String name) {
    return String.join("", words(name));
  }

  /** In lower case. */
  public static List<String> words(String name) {
    String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return BETWEEN_WORDS
        .splitAsStream(ENTITY.matcher(folded).replaceAll(""))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Without just what Moodle keeps out of a file's name, so that 1-1 is not 11. */
  public static String asMoodleFile(String name) {
    return ENTITY
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
        .replaceAll("")
        .replaceAll("[\\p{Cc}\\s_&<>\"`|':\\\\/]", "");
  }
}
