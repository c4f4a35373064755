package flyspot.app.labs.internal.tasks;

import flyspot.app.labs.Lab;
import flyspot.app.labs.internal.submissions.Marker;
import java.util.Map;
import java.util.TreeMap;

/** What {@code lab start} writes: a lab's starter, with the rules in its handout and its marker. */
public final class StarterFiles {
  private StarterFiles() {}

  public static Map<String, byte[]> of(Lab lab) {
    Map<String, byte[]> files = new TreeMap<>(lab.starter().get());
    files.put(Marker.FILE, Marker.among(files, lab.name()).with(lab.rules()).bytes());
    files.computeIfPresent(
        Handout.FILE, (path, handout) -> Handout.withRules(handout, lab.rules()));
    return files;
  }
}
