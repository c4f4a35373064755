package flyspot.app.labs;

import java.util.List;

/** Marks one student's work for a lab. Any number of threads may call it at once. */
public interface Check {
  /** The files to hand in, the main one first, such as {@code detector.circ}. */
  List<String> fileNames();

  /**
   * Marks out of {@link Mark#FULL}, within limits of time and memory.
   *
   * @throws BadInputException if the work as a whole cannot be used, which scores nothing
   */
  Mark mark(Submission submission);
}
