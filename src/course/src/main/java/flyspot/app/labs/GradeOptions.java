package flyspot.app.labs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Who is marked, and where the marks go back to. Start from {@link #DEFAULT}.
 *
 * @param oneStudent whether all the files are one submission
 * @param studentIds the ids by which that one student may have got a task
 * @param key the key with which the students' own tasks were made
 * @param moodle a Moodle grading worksheet to fill in
 * @param canvas a Canvas gradebook to fill in
 * @param assignment the name or number of the gradebook's column
 */
public record GradeOptions(
    boolean oneStudent,
    List<String> studentIds,
    Optional<String> key,
    Optional<Path> moodle,
    Optional<Path> canvas,
    Optional<String> assignment) {
  public static final GradeOptions DEFAULT =
      new GradeOptions(
          false, List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  public GradeOptions {
    studentIds = List.copyOf(studentIds);
  }

  public GradeOptions withOneStudent(List<String> ids) {
    return new GradeOptions(true, ids, key, moodle, canvas, assignment);
  }

  public GradeOptions withKey(String teachersKey) {
    return new GradeOptions(
        oneStudent, studentIds, Optional.of(teachersKey), moodle, canvas, assignment);
  }

  public GradeOptions withMoodle(Path worksheet) {
    return new GradeOptions(
        oneStudent, studentIds, key, Optional.of(worksheet), canvas, assignment);
  }

  public GradeOptions withCanvas(Path gradebook, Optional<String> column) {
    return new GradeOptions(oneStudent, studentIds, key, moodle, Optional.of(gradebook), column);
  }
}
