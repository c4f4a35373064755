package flyspot.app.labs;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The note that {@code lab start} leaves in a folder, so that {@code lab check} knows the lab. */
public final class LabFolder {
  static final String MARKER = "flyspot.lab";

  private static final int MOST_BYTES = 4096;
  private static final Pattern CONTENT =
      Pattern.compile("\\s*flyspot-lab +1\\s+lab +([^/\\\\\n]+?) *(\n\\s*timing +moore)?\\s*");

  private LabFolder() {}

  /** The lab that was started in a folder. */
  public static Lab lab(Path folder) {
    Matcher marker =
        read(folder)
            .orElseThrow(
                () ->
                    new BadInputException(
                        folder.toString(),
                        "no lab was started here; name the lab, as in: lab check 2 FOLDER"));
    String name = marker.group(1);
    return Course.lab(name)
        .orElseGet(() -> TableLab.of(folder.resolve(name), marker.group(2) != null));
  }

  static byte[] marker(String name, boolean moore) {
    return ("flyspot-lab 1\nlab " + name + (moore ? "\ntiming moore\n" : "\n"))
        .getBytes(StandardCharsets.UTF_8);
  }

  static Optional<String> labIn(Path folder) {
    return read(folder).map(marker -> marker.group(1));
  }

  private static Optional<Matcher> read(Path folder) {
    Path file = folder.resolve(MARKER);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Matcher marker = CONTENT.matcher(InputFiles.text(file, MOST_BYTES));
    if (!marker.matches()) {
      throw new BadInputException(
          file.toString(), "line 1", "'flyspot-lab 1' and then 'lab N' are expected");
    }
    return Optional.of(marker);
  }
}
