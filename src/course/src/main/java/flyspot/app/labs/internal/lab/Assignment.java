package flyspot.app.labs.internal.lab;

import flyspot.app.labs.Lab;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A lab as one student gets it.
 *
 * @param files what {@code lab start} writes: the starter, with the rules in its handout and marker
 */
public record Assignment(Lab lab, Map<String, byte[]> files) {
  public static final String HANDOUT = Handout.FILE;

  public static Assignment of(Lab lab) {
    Map<String, byte[]> files = new TreeMap<>(lab.starter().get());
    files.put(Marker.FILE, Marker.among(files, lab.name()).with(lab).bytes());
    files.computeIfPresent(HANDOUT, (path, handout) -> Handout.withRules(handout, lab));
    return new Assignment(lab, files);
  }

  /**
   * The files from which a student can make it again: the marker, and a teacher's table or model.
   * The self-check of a scheme needs them all.
   */
  public Map<String, byte[]> definition() {
    Map<String, byte[]> definition = new TreeMap<>(files);
    if (LabCheck.of(lab.check()).markingFiles().isEmpty()) {
      definition.keySet().removeIf(path -> !path.equals(Marker.FILE) && !path.equals(lab.name()));
    }
    return definition;
  }

  /**
   * The same for a place that students cannot read, with a scheme's references and hidden items.
   */
  public Map<String, byte[]> teachersDefinition() {
    Map<String, byte[]> whole = new TreeMap<>(LabCheck.of(lab.check()).markingFiles());
    if (whole.isEmpty()) {
      return definition();
    }
    whole.put(Marker.FILE, Objects.requireNonNull(files.get(Marker.FILE)));
    return whole;
  }

  /**
   * Whether marking may meet Verilog: with the teacher's leave, or in any lab of a teacher's own.
   */
  public boolean needsYosys() {
    return LabCheck.of(lab.check()).hasLeaveForVerilog() || teachersDefinition().size() > 1;
  }

  public boolean offersOwnTasks() {
    return lab.check() instanceof KeyedCheck;
  }

  /** Such as "the task of 'ann'", if it is a student's own. */
  public Optional<String> ownTask() {
    return KeyedCheck.taskOf(lab).map(Task::whose);
  }

  /** Whether the teacher has set any rule that the marker holds. */
  public boolean hasRules() {
    return !Marker.of(lab.name(), false).with(lab).options().isEmpty();
  }
}
