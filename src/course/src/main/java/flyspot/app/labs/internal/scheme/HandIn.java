package flyspot.app.labs.internal.scheme;

import flyspot.verifier.Drawing;
import java.util.List;
import java.util.Optional;

/**
 * The files and folders that come from the student.
 *
 * @param paths in the lab; the empty one is never among them
 */
record HandIn(List<String> paths) {
  static HandIn read(Value value) {
    for (Value entry : value.list()) {
      if (LabFiles.pathOf(entry).isEmpty()) {
        throw entry.fault("the scheme's own folder cannot be handed in; name the files");
      }
    }
    return new HandIn(value.list().stream().map(LabFiles::pathOf).toList());
  }

  boolean holds(String path) {
    return paths.stream().anyMatch(entry -> path.equals(entry) || path.startsWith(entry + "/"));
  }

  /** The circuit that an item's keys {@code file} and {@code circuit} name. */
  Subject subject(Keys item) {
    Optional<String> circuit = item.text("circuit");
    if (!item.has("file") && paths.size() == 1 && isDrawing(paths.get(0))) {
      return new Subject(paths.get(0), circuit);
    }
    Value file = item.required("file");
    String path = LabFiles.pathOf(file);
    if (!isDrawing(path)) {
      throw file.fault(path + " is neither a .circ file nor Verilog");
    }
    if (!holds(path)) {
      throw file.fault(path + " is not handed in; 'hand-in' has " + String.join(", ", paths));
    }
    return new Subject(path, circuit);
  }

  static boolean isDrawing(String path) {
    return Drawing.isDrawing(path, new byte[0]);
  }
}
