package flyspot.app.labs.internal.checks;

import flyspot.app.kanji.KanjiSample;
import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import flyspot.tablet.files.InkFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the samples of lab 7 among a student's files, without decoding any picture yet. */
final class HandwrittenKanji {
  /** The kanji that the lab asks for. */
  static final List<String> WANTED = List.of("仕", "代", "伐", "味", "林", "明", "国", "固");

  /** The names that a file of labelled ink may have. */
  static final List<String> INK_FILES = List.of("mine.ndjson", "mine.inkml");

  private static final int MOST_INK_BYTES = 1 << 20;
  private static final Pattern PICTURE =
      Pattern.compile("(?i)(?:.*/)?([^/]+)/[^/.][^/]*\\.(?:png|jpe?g|gif|bmp|tiff?|p[bgp]m)");

  private HandwrittenKanji() {}

  /** Labelled ink, then the pictures in folders named for their kanji. Faults go to the notes. */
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
        .sorted(Comparator.comparing(Submission.Entry::path))
        .forEach(file -> labelOf(file).ifPresent(label -> samples.add(picture(file, label))));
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
    return KanjiSample.of(
        Picture.of(
            file.path(),
            label,
            () ->
                PictureFiles.read(file.path(), file.bytes()).stream()
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(file.path(), "holds no picture"))
                    .paper()));
  }
}
