package flyspot.app.cli.sweep;

import flyspot.kernel.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One run of a sweep.
 *
 * @param status its exit status
 * @param fields its JSON
 */
public record Point(Map<String, String> settings, int status, Map<String, Object> fields) {
  /** Such as {@code clock=4MHz jitter=0.1}. */
  public String name() {
    return Text.printable(
        settings.entrySet().stream().map(Object::toString).collect(Collectors.joining(" ")));
  }

  /** Whether it came to any sample. */
  public boolean hasResult() {
    return number("samples") > 0 || number("drawings") > 0;
  }

  /** NaN if the run has no such number. */
  double number(String field) {
    return fields.get(field) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  List<String> lines(String field) {
    return fields.get(field) instanceof List<?> lines
        ? lines.stream().map(Object::toString).toList()
        : List.of();
  }
}
