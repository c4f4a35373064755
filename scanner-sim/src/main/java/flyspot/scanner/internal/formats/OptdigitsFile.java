package flyspot.scanner.internal.formats;

import flyspot.kernel.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads UCI's optdigits bitmaps: a header, then rows of 0 and 1 and a label line for each. */
final class OptdigitsFile {
  private static final int USUAL_SIDE = 32;
  private static final int LONGEST_HEADER = 40;
  private static final Pattern SETTING = Pattern.compile("(?i)\\s*(\\w+)\\s*=\\s*(\\d{1,9})\\s*");
  private static final Pattern ROW = Pattern.compile("[01]{8,}");

  private OptdigitsFile() {}

  /** Whether there is the header, or else a label line after the first bitmap. */
  static boolean accepts(List<String> lines) {
    List<String> head =
        lines.stream().map(String::strip).filter(s -> !s.isEmpty()).limit(LONGEST_HEADER).toList();
    return settings(head).containsKey("entwidth")
        || (head.size() > USUAL_SIDE
            && head.get(USUAL_SIDE).length() == 1
            && head.subList(0, USUAL_SIDE).stream().allMatch(ROW.asMatchPredicate()));
  }

  static List<StoredPicture> read(String file, List<String> lines) {
    Map<String, Integer> settings = settings(lines);
    int width = settings.getOrDefault("entwidth", USUAL_SIDE);
    int height = settings.getOrDefault("entheight", USUAL_SIDE);
    List<StoredPicture> pictures = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      boolean isRow = ROW.matcher(line).matches();
      // Joined files have a header in the middle too.
      if (line.isEmpty() || (rows.isEmpty() && !isRow && line.matches(".*\\p{L}{2}.*"))) {
        continue;
      }
      if (rows.size() < height && isRow && line.length() == width) {
        rows.add(line);
      } else if (rows.size() == height && line.codePointCount(0, line.length()) == 1) {
        List<String> bitmap = List.copyOf(rows);
        String name = file + "@" + (pictures.size() + 1);
        pictures.add(new StoredPicture(name, line, true, () -> TextGrid.shades(name, bitmap)));
        rows.clear();
      } else {
        String wanted = rows.size() < height ? "a row of " + width + " cells, 0 or 1," : "a label";
        throw new BadInputException(file, "line " + (i + 1), wanted + " is expected");
      }
    }
    if (!rows.isEmpty() || pictures.isEmpty()) {
      throw new BadInputException(
          file, "line " + lines.size(), "the file is cut off in sample " + (pictures.size() + 1));
    }
    return pictures;
  }

  private static Map<String, Integer> settings(List<String> lines) {
    Map<String, Integer> settings = new HashMap<>();
    for (String line : lines.subList(0, Math.min(lines.size(), LONGEST_HEADER))) {
      Matcher setting = SETTING.matcher(line);
      if (setting.matches()) {
        settings.put(setting.group(1).toLowerCase(Locale.ROOT), Integer.valueOf(setting.group(2)));
      }
    }
    return settings;
  }
}
