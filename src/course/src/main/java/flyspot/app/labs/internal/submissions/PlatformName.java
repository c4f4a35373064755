package flyspot.app.labs.internal.submissions;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What Moodle or Canvas wrote into the path of an exported file.
 *
 * @param file the path that the student gave it
 */
record PlatformName(String student, String id, String file) {
  private static final Pattern MOODLE =
      Pattern.compile("(?:.*?/)??([^/]+?)_(\\d+)_assignsubmission_(?:file|onlinetext)_?/?(.+)");
  // Canvas writes names in lower case, which tells them from a camera's IMG_20260101_120000_1.jpg.
  private static final String CANVAS_NAME = "(?:[^/]*/){0,2}([^/A-Z]*?)_(?:LATE_|late_)?";
  private static final String ENTRY = "(?=(?:text|link)\\.html$)";
  private static final Pattern CANVAS =
      Pattern.compile(
          CANVAS_NAME + "(\\d{2,})_(?:(?:question_\\d+_)?\\d{3,}_|" + ENTRY + ")([^/]+)");
  private static final Pattern CANVAS_SHORT =
      Pattern.compile(CANVAS_NAME + "(\\d+)_(?:(?:question_\\d+_)?\\d+_|" + ENTRY + ")([^/]+)");
  private static final Pattern CANVAS_ANONYMOUS =
      Pattern.compile(
          "(?:[^/]*/){0,2}(?:LATE_|late_)?(anon)_([A-Za-z0-9]+)_(?:\\d+_|" + ENTRY + ")([^/]+)");

  static Optional<PlatformName> ofMoodle(String path) {
    return first(path, MOODLE);
  }

  /**
   * Short numbers occur in many a file's name, so they count only where the caller expects them.
   */
  static Optional<PlatformName> ofCanvas(String path, boolean withShortNumbers) {
    return first(path, CANVAS_ANONYMOUS, withShortNumbers ? CANVAS_SHORT : CANVAS);
  }

  private static Optional<PlatformName> first(String path, Pattern... patterns) {
    return Stream.of(patterns)
        .map(pattern -> pattern.matcher(path))
        .filter(Matcher::matches)
        .findFirst()
        .map(match -> new PlatformName(match.group(1), match.group(2), match.group(3)));
  }
}
