package flyspot.app.labs.internal.course;

import flyspot.app.labs.Course;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;

/** A student's files for one lab, at first as they were handed out. */
public final class Work {
  private final String folder;
  private final Map<String, byte[]> files;

  public Work(String folder) {
    this.folder = folder;
    files = new TreeMap<>(new CourseFiles(folder).starter());
  }

  public byte[] solution(String name) throws IOException {
    return Files.readAllBytes(Needs.projectFile("labs/solutions/" + folder + "/" + name));
  }

  public Work with(String path, byte[] bytes) {
    files.put(path, bytes);
    return this;
  }

  public Work with(String path, String text) {
    return with(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Without the grader's safety net, so that a crash fails the test. */
  public Mark mark() {
    Submission submission =
        new Submission(
            "student",
            "",
            files.entrySet().stream()
                .map(file -> new Submission.Entry(file.getKey(), file::getValue))
                .toList());
    return Course.lab(folder).orElseThrow().check().mark(submission);
  }
}
