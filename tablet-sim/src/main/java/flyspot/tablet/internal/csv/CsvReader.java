package flyspot.tablet.internal.csv;

import flyspot.kernel.Stroke;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.internal.csv.CsvColumns.Role;
import flyspot.tablet.internal.source.Source;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a table with a point in each row: x, y and, if there, the time and the pen's state. */
public final class CsvReader {
  private static final Pattern DEVICE = Pattern.compile("^(pen|mouse|pointer)[ _-]?");
  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,3}");

  private final Source source;
  private final CsvColumns columns;
  private final List<Stroke> strokes = new ArrayList<>();
  private final Map<Role, String> cellsBefore = new EnumMap<>(Role.class);
  private Stroke.Builder stroke = new Stroke.Builder();
  private String strokeName = "";
  private String label = "";
  private boolean isEventLog;

  private CsvReader(Source source, CsvColumns columns) {
    this.source = source;
    this.columns = columns;
  }

  public static InkSample read(Source source, String text) {
    Iterable<List<String>> rows = CsvRows.of(source, text);
    CsvColumns columns = CsvColumns.of(rows, source);
    CsvReader reader = new CsvReader(source, columns);
    for (List<String> row : rows) {
      if (!columns.isHeader(row)) {
        reader.add(row);
      }
    }
    reader.lift();
    return InkSample.of(
        source.name(), source.ink(reader.strokes, columns.mmPerUnit()), reader.label);
  }

  private void add(List<String> row) {
    String name = columns.has(Role.STROKE) ? cell(row, Role.STROKE) : "";
    if (!name.equals(strokeName)) {
      lift();
    }
    strokeName = name;
    String state = columns.has(Role.PEN) ? state(cell(row, Role.PEN)) : "down";
    // In a log of events, unlike one of states, "up" tells where the stroke ends.
    isEventLog |= state.equals("move");
    boolean down = isDown(state);
    if (down || (isEventLog && stroke.size() > 0 && !columns.isBlank(row, Role.X))) {
      double millis = columns.isBlank(row, Role.TIME) ? Double.NaN : number(row, Role.TIME);
      source.add(stroke, number(row, Role.X), number(row, Role.Y), millis);
    }
    if (!down) {
      lift();
    }
    if (label.isEmpty() && !columns.isBlank(row, Role.LABEL)) {
      label = cell(row, Role.LABEL);
    }
  }

  private void lift() {
    if (stroke.size() > 0) {
      strokes.add(stroke.build());
      stroke = new Stroke.Builder();
    }
  }

  private static String state(String cell) {
    return DEVICE.matcher(cell.toLowerCase(Locale.ROOT)).replaceFirst("");
  }

  private boolean isDown(String state) {
    return switch (state) {
      case "down", "d" -> true;
      case "up", "u", "hover" -> false;
      case "move" -> stroke.size() > 0;
      case "true", "yes", "on" -> !columns.penMeansUp();
      case "false", "no", "off" -> columns.penMeansUp();
      default -> {
        if (!CsvColumns.isNumber(state)) {
          throw source.fault(Source.quote(state) + " is no pen state such as 1, 0, down or up");
        }
        yield (source.number(state.replace(',', '.')) > 0) != columns.penMeansUp();
      }
    };
  }

  private double number(List<String> row, Role role) {
    String cell = cell(row, role);
    double value = source.number(cell.replace(',', '.'));
    String before = cellsBefore.put(role, cell);
    if (before != null && THOUSANDS.matcher(cell).matches() && WHOLE.matcher(before).matches()) {
      double last = source.number(before);
      boolean goesOnInThousands =
          role == Role.TIME ? last > value : Math.abs(last - 1000 * value) < Math.abs(last - value);
      if (goesOnInThousands) {
        throw source.fault(
            Source.quote(cell)
                + " after "
                + before
                + " seems to have a thousands separator; save without it");
      }
    }
    return value * columns.factor(role);
  }

  private String cell(List<String> row, Role role) {
    if (columns.isBlank(row, role)) {
      throw source.fault(
          "the column for " + role.name().toLowerCase(Locale.ROOT) + " has no value");
    }
    return row.get(columns.index(role));
  }
}
