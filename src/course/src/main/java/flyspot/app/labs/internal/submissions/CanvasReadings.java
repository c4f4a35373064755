package flyspot.app.labs.internal.submissions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides between the two readings of {@code team_12_4321_98765_a.circ}: user 12 with a file called
 * {@code 98765_a.circ}, or user 4321 for the group {@code team_12}. The gradebook's names and the
 * export's other files decide; that a number is in the gradebook does not.
 */
final class CanvasReadings {
  private final Map<String, String> users;
  private final Map<String, Set<String>> numbersAfterName = new HashMap<>();
  private final Map<List<String>, Set<String>> uploads = new HashMap<>();

  /** The users are the gradebook's names by their ids; there are none without a gradebook. */
  CanvasReadings(List<PlatformName> files, Map<String, String> users) {
    this.users = users;
    for (PlatformName file : files) {
      numbersAfterName.computeIfAbsent(file.student(), name -> new HashSet<>()).add(file.id());
      addUpload(file);
      file.asNumberedGroup().ifPresent(this::addUpload);
    }
  }

  /** The right reading of a file's name, or none if it could send a grade to a stranger. */
  Optional<PlatformName> settle(PlatformName plain) {
    PlatformName group = plain.asNumberedGroup().orElse(null);
    if (group == null || bearsUsersName(plain) || hasSeveralUploads(plain)) {
      return Optional.of(plain);
    }
    // No two groups have one name, so team_12 beside team_13 is not "team" twice.
    boolean isOneOfSeries = numbersAfterName.getOrDefault(plain.student(), Set.of()).size() > 1;
    if (users.isEmpty()) {
      return Optional.of(isOneOfSeries || hasSeveralUploads(group) ? group : plain);
    }
    return isOneOfSeries
            || hasSeveralUploads(group)
            || bearsUsersName(group)
            || !users.containsKey(plain.id())
        ? Optional.of(group).filter(name -> users.containsKey(name.id()))
        : Optional.empty();
  }

  private void addUpload(PlatformName file) {
    uploads.computeIfAbsent(owner(file), key -> new HashSet<>()).add(file.upload());
  }

  // Among one hand-in's files the user's number stays, and the file's changes.
  private boolean hasSeveralUploads(PlatformName file) {
    return uploads.getOrDefault(owner(file), Set.of()).size() > 1;
  }

  private boolean bearsUsersName(PlatformName file) {
    String listed = users.get(file.id());
    return listed != null && Names.plain(listed).equals(Names.plain(file.student()));
  }

  private static List<String> owner(PlatformName file) {
    return List.of(file.student(), file.id());
  }
}
