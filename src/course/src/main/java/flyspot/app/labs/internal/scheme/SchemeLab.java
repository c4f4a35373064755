package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.Lab;
import flyspot.app.labs.LabRules;
import flyspot.kernel.BadInputException;
import java.util.Locale;

/** Makes a lab of a scheme. */
public final class SchemeLab {
  private SchemeLab() {}

  public static boolean isScheme(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
  }

  /**
   * Reads a scheme and all that it names.
   *
   * @param name that of its file among the lab's
   * @param shownAs the file, for messages
   */
  public static Lab of(String name, String shownAs, LabFiles files, boolean moore) {
    if (moore) {
      throw new BadInputException(shownAs, "a scheme takes no --moore; give an item 'moore: true'");
    }
    byte[] bytes =
        files.read(name).orElseThrow(() -> new BadInputException(shownAs, "no such file"));
    Scheme scheme = new Scheme(name, shownAs, bytes, files);
    return new Lab(
        name,
        scheme.title,
        new SchemeCheck(scheme, LabRules.DEFAULT),
        new SelfCheck(scheme)::files);
  }
}
