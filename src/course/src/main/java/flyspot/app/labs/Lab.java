package flyspot.app.labs;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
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
 */
public record Lab(String name, String title, Check check, Supplier<Map<String, byte[]>> starter) {
  /**
   * Writes the starter files into a folder. A file that is there already is left as it is.
   *
   * @return for each file, whether it was written
   */
  public SortedMap<String, Boolean> start(Path folder) {
    Optional<String> started = LabFolder.labIn(folder);
    if (started.isPresent() && !started.get().equals(name)) {
      throw new BadInputException(
          folder.toString(), "holds lab " + started.get() + "; choose another folder");
    }
    SortedMap<String, Boolean> written = new TreeMap<>();
    Map<String, byte[]> files = new TreeMap<>(starter.get());
    files.putIfAbsent(LabFolder.MARKER, LabFolder.marker(name, false));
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
