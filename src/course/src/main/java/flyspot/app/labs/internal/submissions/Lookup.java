package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import java.util.List;
import java.util.Optional;

/** Finds the file that a lab asks for, which students often rename. */
public final class Lookup {
  private Lookup() {}

  /** The file of a name, or else the only one with its ending. */
  public static Optional<Submission.Entry> namedOrOnly(Submission submission, String fileName) {
    List<Submission.Entry> like = submission.like(fileName);
    return submission
        .named(fileName)
        .or(() -> like.size() == 1 ? Optional.of(like.get(0)) : Optional.empty());
  }
}
