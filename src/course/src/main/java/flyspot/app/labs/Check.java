package flyspot.app.labs;

import java.util.List;

/** Marks one student's work for a lab. Any number of threads may call it at once. */
public interface Check {
  /** The files to hand in, the main one first, such as {@code detector.circ}. */
  List<String> fileNames();

  /**
   * Marks out of {@link Mark#FULL}, within limits that count work, so that a busy machine gives the
   * same mark.
   *
   * @throws BadInputException if the work as a whole cannot be used, which needs review
   */
  Mark mark(Submission submission);
}
