package flyspot.app.labs.internal.platforms;

import flyspot.app.labs.ClassReport;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.reports.Result;
import flyspot.app.labs.internal.submissions.HandIn;
import flyspot.app.labs.internal.submissions.Names;
import flyspot.kernel.internal.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The students of a course as a platform lists them, with a cell for each one's grade. */
public abstract class ClassList {
  private final List<Person> people = new ArrayList<>();
  private final Map<String, List<Person>> byId = new HashMap<>();
  private final Map<String, List<Person>> byAlias = new HashMap<>();
  private final Map<List<String>, List<Person>> rowsOfWork = new ConcurrentHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> replaced = new ArrayList<>();

  /**
   * One row.
   *
   * @param aliases the name, address, login and whatever else the row says of who it is
   */
  record Person(int row, String id, String name, List<String> aliases) {}

  /** The name of the file that goes back. */
  public abstract String fileName();

  /** The platform whose numbers the list has. */
  abstract HandIn.Platform platform();

  /** The heading of the column for the grades. */
  abstract String column();

  /** Writes the file with these grades. */
  abstract void write(Map<Person, Result> grades, ReportFolder folder);

  /** Why a row must be left alone, whatever was handed in. */
  Optional<String> objection(Person person) {
    return Optional.empty();
  }

  /** The rows of a submission that the platform named: several for a group's. */
  List<Person> rowsByNumber(String student, String id) {
    return byId.getOrDefault(id, List.of());
  }

  /** The group for which work was handed in, if the list says so; else empty. */
  public String teamOf(HandIn handIn) {
    return "";
  }

  /** How late work was, if the list says so. */
  public Optional<String> latenessOf(HandIn handIn) {
    return Optional.empty();
  }

  /** What the teacher should know before uploading; complete after {@link #fillIn}. */
  public final List<String> notes() {
    return List.copyOf(notes);
  }

  final void note(String note) {
    notes.add(note);
  }

  public final Stream<String> names() {
    return people.stream().map(Person::name);
  }

  /** The names by the ids that Canvas writes into the names of files. */
  public final Map<String, String> canvasUsers() {
    Map<String, String> users = new HashMap<>();
    if (platform() == HandIn.Platform.CANVAS) {
      people.forEach(person -> users.put(person.id, person.name));
    }
    return users;
  }

  /** All that the list calls a submission's student, and no other student. */
  public final List<String> idsOf(HandIn handIn) {
    return rowsOf(handIn).stream()
        .flatMap(
            person ->
                Stream.concat(
                    Stream.of(person.id),
                    person.aliases.stream().filter(alias -> called(alias).size() == 1)))
        .toList();
  }

  /** Whether work goes to just the one student who has a name, address or login. */
  public final boolean isOwn(HandIn handIn, String alias) {
    List<Person> rows = rowsOf(handIn);
    return rows.size() == 1 && rows.equals(called(alias));
  }

  /** An empty submission for the one student who is called so, if none of the work is theirs. */
  public final Optional<HandIn> withoutWork(String alias, List<HandIn> handedIn) {
    return only(called(alias)).stream()
        .filter(person -> handedIn.stream().noneMatch(work -> rowsOf(work).contains(person)))
        .map(person -> new Submission(person.name, person.id, List.of()))
        .map(work -> new HandIn(work, platform(), false, ""))
        .findFirst();
  }

  /** Writes the results of the work into the list, and says who was left without a grade. */
  public final ClassReport.Returned fillIn(
      List<HandIn> work, List<Result> results, ReportFolder folder) {
    Map<Person, List<Result>> handedIn = new HashMap<>();
    List<String> notListed = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      List<Person> rows = rowsOf(work.get(i));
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
    if (!replaced.isEmpty()) {
      note(
          Text.format(
              "%s replaces grades that the platform already has: %s. To keep one that you gave there, enter it in by-hand.csv, and mark again.",
              fileName(), String.join("; ", replaced)));
    }
    return new ClassReport.Returned(
        fileName(), column(), grades.size(), withheld, notListed, notHandedIn);
  }

  final void add(int row, String id, String name, List<String> cells) {
    List<String> aliases =
        cells.stream()
            .flatMap(cell -> Stream.of(cell.strip(), cell.strip().replaceFirst("@.*", "")))
            .filter(alias -> !Names.plain(alias).isEmpty())
            .distinct()
            .toList();
    Person person = new Person(row, id, name, aliases);
    people.add(person);
    byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(person);
    aliases.stream()
        .map(Names::plain)
        .distinct()
        .forEach(alias -> byAlias.computeIfAbsent(alias, unused -> new ArrayList<>()).add(person));
  }

  final List<Person> called(String alias) {
    return byAlias.getOrDefault(Names.plain(alias), List.of());
  }

  /** Sets a grade, and remembers another that stood there: the teacher may have given it. */
  final void enter(Sheet sheet, Person person, int column, String grade) {
    String before = sheet.cell(person.row, column).strip();
    if (Sheet.number(before).isPresent() && !Sheet.number(before).equals(Sheet.number(grade))) {
      replaced.add(person.name + " (" + before + " by " + grade + ")");
    }
    sheet.set(person.row, column, grade);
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

  // One platform's number means nothing in another's list.
  final List<Person> rowsOf(HandIn handIn) {
    String student = handIn.work().student();
    return rowsOfWork.computeIfAbsent(
        List.of(handIn.platform().name(), student, handIn.work().id()),
        key ->
            handIn.platform() == platform()
                ? rowsByNumber(student, handIn.work().id())
                : only(called(student.substring(student.lastIndexOf('/') + 1))));
  }

  private static List<Person> only(List<Person> rows) {
    return rows.size() == 1 ? rows : List.of();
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
