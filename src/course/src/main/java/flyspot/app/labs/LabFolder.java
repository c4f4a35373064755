package flyspot.app.labs;

import flyspot.app.labs.internal.submissions.Marker;
import flyspot.kernel.BadInputException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** The note that {@code lab start} leaves in a folder, so that {@code lab check} knows the lab. */
public final class LabFolder {
  static final String MARKER = Marker.FILE;

  private LabFolder() {}

  /** The lab that was started in a folder, with its rules and the student's own task. */
  public static Lab lab(Path folder) {
    Marker marker =
        Marker.in(folder)
            .orElseThrow(
                () ->
                    new BadInputException(
                        folder.toString(),
                        "no lab was started here; name the lab, as in: lab check 2 FOLDER"));
    return marker.applyTo(
        Course.lab(marker.lab())
            .orElseGet(() -> TableLab.of(folder.resolve(marker.lab()), marker.moore())));
  }

  /**
   * The same for a folder that is in memory.
   *
   * @param folder gives a file by its path within the folder
   */
  public static Lab lab(Function<String, Optional<byte[]>> folder) {
    Marker marker =
        Marker.read(
            folder.apply(MARKER).orElseThrow(() -> new BadInputException(MARKER, "is missing")));
    return marker.applyTo(
        Course.lab(marker.lab())
            .orElseGet(() -> TableLab.of(marker.lab(), folder, marker.moore())));
  }

  static byte[] marker(String name, boolean moore) {
    return Marker.of(name, moore).bytes();
  }
}
