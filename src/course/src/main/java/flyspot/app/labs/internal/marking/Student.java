package flyspot.app.labs.internal.marking;

import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.platforms.ClassList;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.submissions.HandIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Someone to be marked, with what the export and the platforms' lists say of them.
 *
 * @param name unique in the class, and safe as the name of a folder
 * @param team the same for the members of a group who each have its files; else empty
 * @param lateness words for it, if the work was late
 */
record Student(HandIn handIn, String name, String team, Optional<String> lateness) {
  static List<Student> all(List<HandIn> handIns, List<ClassList> lists) {
    List<String> names = ReportFolder.namesFor(handIns.stream().map(HandIn::work).toList());
    List<Student> students = new ArrayList<>();
    for (HandIn handIn : handIns) {
      String team =
          Stream.concat(lists.stream().map(list -> list.teamOf(handIn)), Stream.of(handIn.team()))
              .filter(name -> !name.isEmpty())
              .findFirst()
              .orElse("");
      Optional<String> lateness =
          lists.stream()
              .flatMap(list -> list.latenessOf(handIn).stream())
              .map(words -> "handed in " + words)
              .findFirst()
              .or(() -> handIn.late() ? Optional.of("handed in late") : Optional.empty());
      students.add(new Student(handIn, names.get(students.size()), team, lateness));
    }
    return students;
  }

  Submission work() {
    return handIn.work();
  }
}
