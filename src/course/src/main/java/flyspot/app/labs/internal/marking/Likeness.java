package flyspot.app.labs.internal.marking;

import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.reports.Result;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds work that is the same, by looking its fingerprints up rather than by comparing pairs. */
final class Likeness {
  /** Without a limit, a class of copies would fill the square of its size. */
  private static final int MOST_NAMES = 300;

  private final List<Result> results;
  private final Map<String, String> flyspotsOwn;
  private final Map<String, BitSet> holders = new HashMap<>();
  private final List<String> names;
  private final List<String> teams;

  /** The first names, Flyspot's files before the students, and the number of all. */
  record Same(List<String> names, int count) {}

  /** Students whose team has a name are not compared with their teammates. */
  Likeness(List<Result> results, List<String> teams, Map<String, String> flyspotsOwn) {
    this.teams = teams;
    this.results = results;
    this.flyspotsOwn = flyspotsOwn;
    for (int i = 0; i < results.size(); i++) {
      for (String fingerprint : results.get(i).fingerprints()) {
        holders.computeIfAbsent(fingerprint, unused -> new BitSet()).set(i);
      }
    }
    Map<String, Long> bearers =
        results.stream().collect(Collectors.groupingBy(Result::student, Collectors.counting()));
    names =
        results.stream()
            .map(r -> bearers.getOrDefault(r.student(), 0L) == 1 ? r.student() : r.name())
            .toList();
  }

  /** The names of Flyspot's own files that have any of the fingerprints. */
  static List<String> flyspots(Set<String> fingerprints, Map<String, String> flyspotsOwn) {
    return fingerprints.stream()
        .map(
            print ->
                print.startsWith(Assessment.EXPORT) ? Assessment.EXPORT : flyspotsOwn.get(print))
        .filter(Objects::nonNull)
        .map(file -> "flyspot:" + file)
        .distinct()
        .sorted()
        .toList();
  }

  Same of(int student) {
    Set<String> fingerprints = results.get(student).fingerprints();
    BitSet others = new BitSet();
    fingerprints.forEach(print -> others.or(Objects.requireNonNull(holders.get(print))));
    others.clear(student);
    String team = teams.get(student);
    for (int i = others.nextSetBit(0); i >= 0 && !team.isEmpty(); i = others.nextSetBit(i + 1)) {
      others.set(i, !teams.get(i).equals(team));
    }
    List<String> files = flyspots(fingerprints, flyspotsOwn);
    return new Same(
        Stream.concat(files.stream(), others.stream().mapToObj(names::get))
            .limit(MOST_NAMES)
            .toList(),
        files.size() + others.cardinality());
  }
}
