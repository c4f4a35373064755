package flyspot.app.labs.internal.upload;

import flyspot.app.labs.Course;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.checks.PackedModel;
import flyspot.app.labs.internal.own.ReferenceLab;
import flyspot.app.labs.internal.own.StateTableLab;
import flyspot.app.labs.internal.submissions.Marker;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Specification;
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
        Course.lab(marker.lab()).orElseGet(() -> teachersOwn(marker.lab(), marker.moore())));
  }

  /** A file by its path within the folder. */
  public Optional<byte[]> file(String path) {
    String whole = prefix + path;
    return files.stream()
        .filter(file -> file.path().equals(whole))
        .findFirst()
        .map(Submission.Entry::bytes);
  }

  private Lab teachersOwn(String name, boolean moore) {
    Optional<byte[]> bytes = file(name);
    if (bytes.isEmpty() && name.equals(Specification.FRONT_END)) {
      return ReferenceLab.frontEnd(moore);
    }
    byte[] given =
        bytes.orElseThrow(() -> new BadInputException(name, "is missing beside " + Marker.FILE));
    return ReferenceLab.isNamedBy(name)
        ? ReferenceLab.of(name, PackedModel.of(name, given, this::file), moore)
        : StateTableLab.of(name, StateTable.parse(name, InputFiles.decode(given)), moore);
  }
}
