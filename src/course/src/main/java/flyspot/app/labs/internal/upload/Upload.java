package flyspot.app.labs.internal.upload;

import flyspot.app.labs.Lab;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.KeyedCheck;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.app.labs.internal.lab.Task;
import flyspot.app.labs.internal.submissions.Export;
import flyspot.app.labs.internal.submissions.Lookup;
import flyspot.app.labs.internal.submissions.Zips;
import flyspot.kernel.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A student's files, folder or zip in memory, and what they tell of their lab. */
public final class Upload {
  private final Submission submission;
  private final List<Submission.Entry> unpacked;

  /** The paths may be anything; whatever would lead out of the folder is dropped from them. */
  public Upload(List<Submission.Entry> files) {
    submission = new Submission("", "", Export.asFolder(files));
    unpacked = unpackedIfPossible(submission.files());
  }

  public Submission submission() {
    return submission;
  }

  /**
   * The folder that {@code lab start} made, if there is one. Of several, it is that of the given
   * lab, or else the one that lies least deep.
   */
  public Optional<StartedFolder> startedFolder(String lab) {
    List<Submission.Entry> markers =
        unpacked.stream()
            .filter(file -> file.name().equals(Marker.FILE))
            .sorted(Comparator.comparingLong(Lookup::depthOf).thenComparing(Submission.Entry::path))
            .toList();
    List<Submission.Entry> own = markers.stream().filter(file -> isOf(file, lab)).toList();
    List<Submission.Entry> choice = own.isEmpty() ? markers : own;
    if (choice.isEmpty()) {
      return Optional.empty();
    }
    Submission.Entry first = choice.get(0);
    for (Submission.Entry other : choice) {
      if (Lookup.depthOf(other) == Lookup.depthOf(first)
          && !Marker.from(other).equals(Marker.from(first))) {
        throw new BadInputException(
            first.path()
                + " and "
                + other.path()
                + " are of different tasks; give one of the folders");
      }
    }
    String path = first.path();
    return Optional.of(new StartedFolder(path.substring(0, path.lastIndexOf('/') + 1), unpacked));
  }

  /** The student's own task that the files say they answer, if the lab is not such a task yet. */
  public Optional<Lab> stampedTask(Lab lab) {
    return Task.stampedOn(new Submission("", "", unpacked), lab).stream()
        .findFirst()
        .filter(task -> KeyedCheck.taskOf(lab).isEmpty())
        .map(task -> task.setIn(lab));
  }

  private static boolean isOf(Submission.Entry marker, String lab) {
    return Marker.from(marker).filter(found -> found.lab().equals(lab)).isPresent();
  }

  private static List<Submission.Entry> unpackedIfPossible(List<Submission.Entry> files) {
    try {
      return Zips.unpacked(files);
    } catch (BadInputException broken) {
      return files; // The check will say so.
    }
  }
}
