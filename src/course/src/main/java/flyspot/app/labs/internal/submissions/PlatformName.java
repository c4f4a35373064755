package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.internal.submissions.HandIn.Platform;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Moodle or Canvas wrote into the path of an exported file.
 *
 * @param student or a group
 * @param id empty for Moodle's default group
 * @param upload Canvas's number for the file, or empty
 * @param file the path that the student gave it
 */
record PlatformName(
    Platform platform, String student, String id, boolean late, String upload, String file) {
  private static final Pattern MOODLE =
      Pattern.compile(
          "(?:.*?/)??([^/]+?)(?:_(\\d+))?_assignsubmission_(?:file|onlinetext)_?/?(.+)");
  private static final String FOLDERS = "(?:[^/]*/){0,2}";
  private static final String LATE = "(?<late>LATE_|late_)?";
  // Canvas writes names in lower case, which tells them from a camera's IMG_20260101_120000_1.jpg.
  private static final String NAME = FOLDERS + "(?<name>[^/A-Z]*?)_" + LATE;
  private static final Pattern CANVAS = canvas(NAME + "(?<id>\\d{2,})", "\\d{3,}");
  private static final Pattern CANVAS_SHORT = canvas(NAME + "(?<id>\\d+)", "\\d+");
  private static final Pattern CANVAS_ANONYMOUS =
      canvas(FOLDERS + LATE + "(?<name>anon)_(?<id>[A-Za-z0-9]+)", "\\d+");
  private static final Pattern AFTER_ID =
      Pattern.compile("(?:(\\d+)_|(?=(?:text|link)\\.html$))(.+)");

  static Optional<PlatformName> ofMoodle(String path) {
    Matcher match = MOODLE.matcher(path);
    return match.matches()
        ? Optional.of(
            new PlatformName(
                Platform.MOODLE,
                match.group(1),
                orEmpty(match.group(2)),
                false,
                "",
                match.group(3)))
        : Optional.empty();
  }

  /**
   * Short numbers occur in many a file's name, so they count only where the caller expects them.
   */
  static Optional<PlatformName> ofCanvas(String path, boolean withShortNumbers) {
    return Stream.of(CANVAS_ANONYMOUS, withShortNumbers ? CANVAS_SHORT : CANVAS)
        .map(pattern -> pattern.matcher(path))
        .filter(Matcher::matches)
        .findFirst()
        .map(
            match ->
                new PlatformName(
                    Platform.CANVAS,
                    match.group("name"),
                    match.group("id"),
                    match.group("late") != null,
                    orEmpty(match.group("upload")),
                    match.group("file")));
  }

  /** The other reading of a Canvas name, if it has one: the first number ends a group's name. */
  Optional<PlatformName> asNumberedGroup() {
    Matcher rest = AFTER_ID.matcher(file);
    return upload.isEmpty() || late || student.equals("anon") || !rest.matches()
        ? Optional.empty()
        : Optional.of(
            new PlatformName(
                platform,
                student + "_" + id,
                upload,
                false,
                orEmpty(rest.group(1)),
                rest.group(2)));
  }

  private static Pattern canvas(String student, String upload) {
    return Pattern.compile(
        student
            + "_(?:(?:question_\\d+_)?(?<upload>"
            + upload
            + ")_|(?=(?:text|link)\\.html$))(?<file>[^/]+)");
  }

  private static String orEmpty(@Nullable String group) {
    return Objects.requireNonNullElse(group, "");
  }
}
