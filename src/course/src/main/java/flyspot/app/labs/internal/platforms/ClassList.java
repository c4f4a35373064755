package flyspot.app.labs.internal.platforms;

import flyspot.app.labs.ClassReport;
import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.reports.Result;
import flyspot.kernel.internal.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The students of a course as a platform lists them, with a cell for each one's grade. */
public abstract class ClassList {
  private final List<Person> people = new ArrayList<>();
  private final Map<String, List<Person>> byId = new HashMap<>();
  private final Map<String, List<Person>> byAlias = new HashMap<>();

  /**
   * One row.
   *
   * @param aliases the name, address, login and whatever else the row says of who it is
   */
  record Person(int row, String id, String name, List<String> aliases) {}

  /** The name of the file that goes back. */
  public abstract String fileName();

  /** The heading of the column for the grades. */
  abstract String column();

  /** Writes the file with these grades. Every other cell stays as it came. */
  abstract void write(Map<Person, Result> grades, ReportFolder folder);

  /** Why a row must be left alone, whatever was handed in. */
  Optional<String> objection(Person person) {
    return Optional.empty();
  }

  /** The rows of a submission that has the platform's number: several for a group's. */
  List<Person> rowsByNumber(String student, String id) {
    return byId.getOrDefault(id, List.of());
  }

  /** All that the list calls a submission's student, and no other student. */
  public final List<String> idsOf(String student, String id) {
    return rowsOf(student, id).stream()
        .flatMap(
            person ->
                Stream.concat(
                    Stream.of(person.id),
                    person.aliases.stream().filter(alias -> called(alias).size() == 1)))
        .toList();
  }

  /** Writes the marks into the list, and says who was left without a grade. */
  public final ClassReport.Returned fillIn(List<Result> results, ReportFolder folder) {
    Map<Person, List<Result>> handedIn = new HashMap<>();
    List<String> notListed = new ArrayList<>();
    for (Result result : results) {
      List<Person> rows = rowsOf(result.student(), result.id());
      rows.forEach(row -> handedIn.computeIfAbsent(row, unused -> new ArrayList<>()).add(result));
      if (rows.isEmpty()) {
        notListed.add(result.fullName());
      }
    }
    Map<Person, Result> grades = new LinkedHashMap<>();
    List<String> withheld = new ArrayList<>();
    List<String> notHandedIn = new ArrayList<>();
    for (Person person : people) {
      List<Result> own = handedIn.get(person);
      if (own == null) {
        notHandedIn.add(person.name);
      } else {
        reasonToWithhold(own)
            .or(() -> objection(person))
            .ifPresentOrElse(
                reason -> withheld.add(person.name + " (" + reason + ")"),
                () -> grades.put(person, own.get(0)));
      }
    }
    write(grades, folder);
    return new ClassReport.Returned(
        fileName(), column(), grades.size(), withheld, notListed, notHandedIn);
  }

  final void add(int row, String id, String name, List<String> cells) {
    List<String> aliases =
        cells.stream()
            .flatMap(cell -> Stream.of(cell.strip(), cell.strip().replaceFirst("@.*", "")))
            .filter(alias -> !plain(alias).isEmpty())
            .distinct()
            .toList();
    Person person = new Person(row, id, name, aliases);
    people.add(person);
    byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(person);
    aliases.stream()
        .map(ClassList::plain)
        .distinct()
        .forEach(alias -> byAlias.computeIfAbsent(alias, unused -> new ArrayList<>()).add(person));
  }

  final List<Person> called(String alias) {
    return byAlias.getOrDefault(plain(alias), List.of());
  }

  /** A score on the scale of a maximum, with the decimal mark that the maximum is written with. */
  static String grade(Result result, String maximum) {
    double most = Sheet.number(maximum).orElseThrow();
    // Rounding must not lift a grade above the maximum, or Moodle would skip it.
    double grade =
        Math.min(result.mark().score() * most / Mark.FULL, Math.floor(most * 100 + 1e-6) / 100);
    String text = Text.format("%.2f", grade);
    return maximum.strip().matches(".*,\\d+") ? text.replace('.', ',') : text;
  }

  /** Only letters and digits, since file names lose the rest. */
  static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{M}\\p{N}]", "");
  }

  private List<Person> rowsOf(String student, String id) {
    if (!id.isEmpty()) {
      return rowsByNumber(student, id);
    }
    List<Person> named = called(student.substring(student.lastIndexOf('/') + 1));
    return named.size() == 1 ? named : List.of();
  }

  private static Optional<String> reasonToWithhold(List<Result> own) {
    if (own.size() > 1) {
      return Optional.of(own.size() + " submissions");
    }
    if (own.get(0).mark().needsReview()) {
      return Optional.of("needs review");
    }
    return own.get(0).awaitsReport() ? Optional.of("report not marked") : Optional.empty();
  }
}
