package flyspot.app.labs;

import flyspot.app.labs.internal.lab.Marker;
import flyspot.kernel.BadInputException;
import java.nio.file.Path;

/** The note that {@code lab start} leaves in a folder, so that {@code lab check} knows the lab. */
public final class LabFolder {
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
}
