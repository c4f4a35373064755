package flyspot.app.labs.internal.upload;

import flyspot.app.labs.Course;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.app.labs.internal.own.TeachersLab;
import java.util.List;
import java.util.Optional;

/**
 * A folder of an upload that has a {@code flyspot.lab}.
 *
 * @param prefix its path with a slash at the end, or empty for the top
 * @param files all of the upload
 */
public record StartedFolder(String prefix, List<Submission.Entry> files) {
  /** With the teacher's rules and the student's own task. */
  public Lab lab() {
    Marker marker = Marker.read(file(Marker.FILE).orElseThrow());
    return marker.applyTo(
        Course.lab(marker.lab())
            .orElseGet(() -> TeachersLab.of(marker.lab(), this::file, marker.moore())));
  }

  /** A file by its path within the folder. */
  public Optional<byte[]> file(String path) {
    String whole = prefix + path;
    return files.stream()
        .filter(file -> file.path().equals(whole))
        .findFirst()
        .map(Submission.Entry::bytes);
  }
}
