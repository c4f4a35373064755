package flyspot.app.labs.internal.course.kanji;

import flyspot.app.kanji.KanjiSample;
import flyspot.app.labs.Submission;
import flyspot.app.pages.Page;
import flyspot.app.pages.PageCutter;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import flyspot.tablet.files.InkFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the samples of lab 7 among a student's files. Only a sheet is decoded here. */
final class HandwrittenKanji {
  /** The kanji that the lab asks for. */
  static final List<String> WANTED = List.of("仕", "代", "伐", "味", "林", "明", "国", "固");

  /** The names that a file of labelled ink may have. */
  static final List<String> INK_FILES = List.of("mine.ndjson", "mine.inkml");

  private static final int MOST_INK_BYTES = 1 << 20;
  private static final String PICTURE_ENDING = "\\.(?:png|jpe?g|gif|bmp|tiff?|p[bgp]m)";
  private static final Pattern PICTURE =
      Pattern.compile("(?i)(?:.*/)?([^/]+)/[^/.][^/]*" + PICTURE_ENDING);
  private static final Pattern SHEET =
      Pattern.compile("(?i)(?:.*/)?(?:mine|sheet|mine/[^/.][^/]*)" + PICTURE_ENDING);
  private static final int MOST_SHEETS = 3;

  private HandwrittenKanji() {}

  /**
   * Labelled ink, photos of a sheet, then the pictures in folders named for their kanji. Faults go
   * to the notes.
   */
  static List<KanjiSample> of(Submission submission, Consumer<String> notes) {
    List<KanjiSample> samples = new ArrayList<>();
    for (String fileName : INK_FILES) {
      try {
        submission.named(fileName).ifPresent(file -> samples.addAll(ink(file)));
      } catch (BadInputException fault) {
        notes.accept(String.valueOf(fault.getMessage()));
      }
    }
    submission.files().stream()
        .filter(file -> SHEET.matcher(file.path()).matches() && labelOf(file).isEmpty())
        .sorted(Comparator.comparing(Submission.Entry::path))
        .limit(MOST_SHEETS)
        .forEach(file -> samples.addAll(sheet(file, notes)));
    submission.files().stream()
        .sorted(Comparator.comparing(Submission.Entry::path))
        .forEach(file -> labelOf(file).ifPresent(label -> samples.add(picture(file, label))));
    return samples;
  }

  // A kanji's place in its row says which it is meant to be.
  private static List<KanjiSample> sheet(Submission.Entry file, Consumer<String> notes) {
    Map<Integer, List<Page.Place>> rows = new TreeMap<>();
    try {
      for (Page.Place place : PageCutter.forKanji().cut(decoded(file)).places()) {
        if (!place.isMark()) {
          rows.computeIfAbsent(place.row(), row -> new ArrayList<>()).add(place);
        }
      }
    } catch (BadInputException fault) {
      notes.accept(String.valueOf(fault.getMessage()));
    }
    List<KanjiSample> samples = new ArrayList<>();
    rows.forEach(
        (row, places) -> {
          String name = file.path() + ", row " + row;
          if (places.size() != WANTED.size()) {
            notes.accept(
                Text.format(
                    "%s: left out, since it has %d characters and not %d; see read kanji --svg",
                    name, places.size(), WANTED.size()));
            return;
          }
          for (int i = 0; i < places.size(); i++) {
            samples.add(
                KanjiSample.of(
                    Picture.of(name + ", place " + (i + 1), WANTED.get(i), places.get(i)::paper)));
          }
        });
    return samples;
  }

  private static List<KanjiSample> ink(Submission.Entry file) {
    byte[] bytes = file.bytes();
    if (bytes.length > MOST_INK_BYTES) {
      throw new BadInputException(file.path(), "larger than the limit of 1 MiB");
    }
    return InkFiles.read(file.path(), bytes).stream().map(KanjiSample::of).toList();
  }

  private static Optional<String> labelOf(Submission.Entry file) {
    Matcher path = PICTURE.matcher(file.path());
    if (!path.matches()) {
      return Optional.empty();
    }
    String folder = path.group(1);
    return WANTED.stream()
        .filter(
            kanji ->
                folder.equals(kanji)
                    || folder.equalsIgnoreCase(Text.format("U+%04X", kanji.codePointAt(0))))
        .findFirst();
  }

  private static KanjiSample picture(Submission.Entry file, String label) {
    return KanjiSample.of(Picture.of(file.path(), label, () -> decoded(file).paper()));
  }

  private static Picture decoded(Submission.Entry file) {
    return PictureFiles.read(file.path(), file.bytes()).stream()
        .findFirst()
        .orElseThrow(() -> new BadInputException(file.path(), "holds no picture"));
  }
}
