package flyspot.app.cli.sweep;

import flyspot.kernel.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One {@code --vary}.
 *
 * @param name an option without its dashes
 * @param values as they were typed
 */
public record Variation(String name, List<String> values) {
  /** Reads {@code NAME=V1,V2}. The name may have dashes before it, and spaces or _ for a dash. */
  public static Variation parse(String text) {
    String[] sides = text.split("=", 2);
    List<String> values =
        Arrays.stream(sides[sides.length - 1].split(",", -1)).map(String::strip).toList();
    if (sides.length < 2 || values.contains("")) {
      throw new BadInputException("--vary", "'" + text + "' is not of the form NAME=V1,V2");
    }
    String name = sides[0].strip().replaceFirst("^-+", "").replaceAll("[ _]", "-");
    return new Variation(name.toLowerCase(Locale.ROOT), values);
  }

  /** Commas part the values, so the wait states 2,0 are typed as 2:0. */
  public static String asOption(String value) {
    return value.matches("\\d+:\\d+") ? value.replace(':', ',') : value;
  }

  /** The settings of every point, the first name varying slowest. */
  public static List<Map<String, String>> grid(List<Variation> variations) {
    List<Map<String, String>> grid = List.of(Map.of());
    for (Variation variation : variations) {
      List<Map<String, String>> finer = new ArrayList<>();
      for (Map<String, String> settings : grid) {
        for (String value : variation.values) {
          Map<String, String> point = new LinkedHashMap<>(settings);
          point.put(variation.name, value);
          finer.add(point);
        }
      }
      grid = finer;
    }
    return grid;
  }
}
