package flyspot.tablet.internal.csv;

import flyspot.kernel.Ink;
import flyspot.tablet.internal.source.Source;
import flyspot.tablet.internal.source.Units;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which column of a table of points is what: by its header, or else by its place. */
final class CsvColumns {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d[\\d.,eE+-]*");
  private static final Pattern ZERO_OR_ONE = Pattern.compile("[01]([.,]0*)?");
  private static final Pattern UP = Pattern.compile("(is|pen)?(up|lifted)");

  // No tablet takes points as often as this, so such times are in seconds.
  private static final double LEAST_MILLIS_PER_POINT = 0.25;

  private final Map<Role, Column> columns = new EnumMap<>(Role.class);
  private List<String> header = List.of();
  private double timeFactor = 1;

  /** A column's meaning, with the headers that have it, in letters only and before any unit. */
  enum Role {
    X("(?:pos|position)?x(?:pos|position|coord|coordinate|座標)?"),
    Y("(?:pos|position)?y(?:pos|position|coord|coordinate|座標)?"),
    TIME("timestamp|time|millis|milliseconds|ms|seconds|t|時刻|時間"),
    PEN("(?:is|pen)?(?:down|up|lifted|state|status)|pen|button|tip|touch|contact|event|ペン(?:状態)?"),
    PRESSURE("pressure|force|p|筆圧"),
    STROKE("stroke(?:id|no|number|index)?"),
    LABEL("label|word");

    private final Pattern headers;

    Role(String names) {
      headers = Pattern.compile("(" + names + ")(mm|cm|in|inch|pt|px|ms|us|s|sec|seconds|)");
    }
  }

  private record Column(int index, String name, String unit) {}

  private CsvColumns() {}

  static CsvColumns of(Iterable<List<String>> rows, Source source) {
    CsvColumns table = new CsvColumns();
    Iterator<List<String>> all = rows.iterator();
    List<String> first = all.hasNext() ? all.next() : List.of();
    if (beginsWithPoint(first)) {
      table.byPlace(first, rows, source);
    } else {
      table.byHeader(first, source);
      table.findUnnamedPen(rows);
    }
    if (table.has(Role.TIME)) {
      String unit = table.unit(Role.TIME);
      table.timeFactor =
          unit.isEmpty() && table.runsInSeconds(rows, source) ? 1000 : Units.millis(unit);
    }
    return table;
  }

  static boolean beginsWithPoint(List<String> row) {
    return row.size() >= 2 && isNumber(row.get(0)) && isNumber(row.get(1));
  }

  static boolean namesXAndY(List<String> row) {
    CsvColumns table = new CsvColumns();
    table.name(row);
    return table.has(Role.X) && table.has(Role.Y);
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** Files that were joined repeat their header. */
  boolean isHeader(List<String> row) {
    return row.equals(header);
  }

  boolean has(Role role) {
    return columns.containsKey(role);
  }

  int index(Role role) {
    return column(role).index;
  }

  boolean isBlank(List<String> row, Role role) {
    return !has(role) || index(role) >= row.size() || row.get(index(role)).isEmpty();
  }

  /** Whether a 1 in the pen's column means lifted. */
  boolean penMeansUp() {
    return UP.matcher(column(Role.PEN).name).matches();
  }

  double mmPerUnit() {
    return Units.mm(unit(Role.Y)) > 0 ? Units.mm(unit(Role.X)) : Ink.NO_UNITS;
  }

  /** What makes milliseconds of a time, and x's unit of a y. */
  double factor(Role role) {
    if (role == Role.Y && mmPerUnit() > 0) {
      return Units.mm(unit(Role.Y)) / mmPerUnit();
    }
    return role == Role.TIME ? timeFactor : 1;
  }

  private String unit(Role role) {
    return column(role).unit;
  }

  private Column column(Role role) {
    return columns.getOrDefault(role, new Column(-1, "", ""));
  }

  private void name(List<String> row) {
    header = row;
    for (int i = 0; i < row.size(); i++) {
      String letters =
          Normalizer.normalize(row.get(i), Normalizer.Form.NFKC)
              .toLowerCase(Locale.ROOT)
              .replaceAll("\\P{L}", "");
      for (Role role : Role.values()) {
        Matcher match = role.headers.matcher(letters);
        if (match.matches()) {
          columns.putIfAbsent(role, new Column(i, match.group(1), match.group(2)));
        }
      }
    }
  }

  private void byHeader(List<String> row, Source source) {
    name(row);
    if (!has(Role.X) || !has(Role.Y)) {
      throw source.fault(
          "neither InkML, UNIPEN, .ndjson, SVG, Xournal++, Excalidraw, tablet bytes nor a table with the columns x and y");
    }
    if (has(Role.PRESSURE)) {
      columns.putIfAbsent(Role.PEN, column(Role.PRESSURE));
    }
  }

  // Left out, a pen column with a header in another language would join all strokes.
  private void findUnnamedPen(Iterable<List<String>> rows) {
    if (has(Role.PEN) || has(Role.STROKE)) {
      return;
    }
    Set<Integer> candidates = new TreeSet<>(IntStream.range(0, header.size()).boxed().toList());
    columns.values().forEach(column -> candidates.remove(column.index));
    int[] onesOverZeros = new int[header.size()];
    for (List<String> row : rows) {
      if (!isHeader(row)) {
        candidates.removeIf(i -> i >= row.size() || !ZERO_OR_ONE.matcher(row.get(i)).matches());
        candidates.forEach(i -> onesOverZeros[i] += row.get(i).startsWith("1") ? 1 : -1);
      }
    }
    candidates.stream()
        .filter(i -> onesOverZeros[i] > 0)
        .findFirst()
        .ifPresent(i -> columns.put(Role.PEN, new Column(i, "", "")));
  }

  private void byPlace(List<String> first, Iterable<List<String>> rows, Source source) {
    int width = first.size() - (first.get(first.size() - 1).isEmpty() ? 1 : 0);
    List<Role> roles = List.of(Role.X, Role.Y, Role.TIME, Role.PEN);
    if (width > roles.size()) {
      throw source.fault("a table of more than four columns needs a header");
    }
    for (int i = 0; i < width; i++) {
      Role role = width == 3 && i == 2 && holdsOnlyStates(rows, i) ? Role.PEN : roles.get(i);
      columns.put(role, new Column(i, "", ""));
    }
  }

  private static boolean holdsOnlyStates(Iterable<List<String>> rows, int index) {
    for (List<String> row : rows) {
      if (row.size() > index
          && isNumber(row.get(index))
          && !ZERO_OR_ONE.matcher(row.get(index)).matches()) {
        return false;
      }
    }
    return true;
  }

  private boolean runsInSeconds(Iterable<List<String>> rows, Source source) {
    int steps = 0;
    int tinySteps = 0;
    double before = Double.NaN;
    for (List<String> row : rows) {
      if (!isBlank(row, Role.TIME) && isNumber(row.get(index(Role.TIME)))) {
        double time = source.number(row.get(index(Role.TIME)).replace(',', '.'));
        steps += time > before ? 1 : 0;
        tinySteps += time > before && time - before < LEAST_MILLIS_PER_POINT ? 1 : 0;
        before = time;
      }
    }
    return 2 * tinySteps > steps;
  }
}
