package flyspot.app.labs;

import flyspot.app.labs.internal.lab.Assignment;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A lab of the course, or a teacher's own.
 *
 * @param name what the commands call it: its number, or the file of its state table
 * @param title for lists and reports
 * @param check marks the work
 * @param starter gives the handout and the files to begin with, by their paths
 * @param rules what the teacher has set through {@link #with}
 */
public record Lab(
    String name, String title, Check check, Supplier<Map<String, byte[]>> starter, LabRules rules) {
  /** A lab under the usual rules. */
  public Lab(String name, String title, Check check, Supplier<Map<String, byte[]>> starter) {
    this(name, title, check, starter, LabRules.DEFAULT);
  }

  /** The same lab under other rules. */
  public Lab with(LabRules changed) {
    return new Lab(name, title, LabCheck.of(check).under(changed), starter, changed);
  }

  /** Lab 2 with leave to hand in Verilog in place of the drawing. Other labs refuse it. */
  public Lab allowingVerilog() {
    return new Lab(name, title, LabCheck.of(check).allowingVerilog(), starter, rules);
  }

  /**
   * The task of one student, which follows from the teacher's key and the student's id. Labs 1, 2,
   * 3 and 5 have such tasks.
   */
  public Lab forStudent(String key, String studentId) {
    return Task.of(key, name, studentId).setIn(this);
  }

  /**
   * Writes the starter files into a folder. A file that is there already is left as it is.
   *
   * @return for each file, whether it was written
   */
  public SortedMap<String, Boolean> start(Path folder) {
    Map<String, byte[]> files = Assignment.of(this).files();
    Marker wanted = Marker.among(files, name);
    Marker.in(folder)
        .flatMap(started -> started.clashWith(wanted))
        .ifPresent(
            clash -> {
              throw new BadInputException(folder.toString(), clash + "; choose another folder");
            });
    SortedMap<String, Boolean> written = new TreeMap<>();
    files.forEach(
        (path, bytes) -> {
          boolean isNew = !Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS);
          if (isNew) {
            OutputFiles.write(folder.resolve(path), bytes);
          }
          written.put(path, isNew);
        });
    return written;
  }
}
