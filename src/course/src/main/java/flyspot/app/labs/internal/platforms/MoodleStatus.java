package flyspot.app.labs.internal.platforms;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a worksheet says in words: drafts, lateness and locked grades. A status is parts joined by
 * dashes, as "Submitted for grading - 2 days 3 hours late - Graded".
 */
final class MoodleStatus {
  private static final Pattern DRAFT =
      Pattern.compile("(Draft|Entwurf|Brouillon|Borrador|Kladwerk|下書き|草稿).*");
  private static final Pattern NO = Pattern.compile("No|Nein|Non|Nee|いいえ|否");
  // A span of time in any language. An extension has a date, and "overdue by:" a colon.
  private static final Pattern SPAN = Pattern.compile("(?!.*(\\d{4}|:)).*\\d ?\\p{L}.*");

  private final Sheet sheet;
  private final int maximum;
  private final OptionalInt column;

  MoodleStatus(Sheet sheet, int maximum) {
    this.sheet = sheet;
    this.maximum = maximum;
    column =
        Stream.of("Status", "Statut", "Estado", "ステータス", "状态", "狀態")
            .flatMapToInt(heading -> sheet.column(heading).stream())
            .findFirst();
  }

  /** None in a language that is not known here. */
  OptionalInt column() {
    return column;
  }

  boolean isDraft(int row) {
    return parts(row).limit(1).anyMatch(DRAFT.asMatchPredicate());
  }

  /** Moodle's own words. It has allowed for an extension. */
  Optional<String> lateness(int row) {
    return parts(row).skip(1).limit(1).filter(SPAN.asMatchPredicate()).findFirst();
  }

  // "Grade can be changed" follows the maximum, or the state of a marking workflow after it.
  boolean isLocked(int row) {
    return IntStream.of(maximum + 1, maximum + 2)
        .anyMatch(at -> NO.matcher(sheet.cell(row, at).strip()).matches());
  }

  private Stream<String> parts(int row) {
    return column.stream()
        .mapToObj(at -> sheet.cell(row, at))
        .flatMap(status -> Stream.of(status.split(" [-–—] ")))
        .map(String::strip);
  }
}
