package flyspot.scanner.internal.formats;

import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a folder that has a subfolder for each label, named like 7, 学 or U+5B66. */
final class LabelledFolder {
  private static final int DEEPEST = 8;
  private static final Pattern CODE_POINT =
      Pattern.compile("(?i)U\\+(10[0-9a-f]{4}|[0-9a-f]{4,5})");
  private static final Pattern STRAY =
      Pattern.compile(
          "(?i)\\..*|__MACOSX|Thumbs\\.db|desktop\\.ini|(README|LICEN[CS]E).*|.*\\.(md|json|xmp)");

  private LabelledFolder() {}

  static List<StoredPicture> read(Path folder) {
    List<Path> entries = entries(folder);
    List<Path> subfolders = entries.stream().filter(Files::isDirectory).toList();
    List<StoredPicture> pictures = new ArrayList<>();
    for (Path subfolder : subfolders) {
      String label = labelOf(subfolder);
      files(subfolder, 1).forEach(file -> pictures.add(PictureReader.later(file).labelled(label)));
    }
    if (pictures.isEmpty()) {
      // The folder of one label may be given on its own.
      String label = labelOf(folder.toAbsolutePath().normalize());
      boolean isLabel = label.codePointCount(0, label.length()) == 1;
      files(folder, DEEPEST)
          .map(PictureReader::later)
          .forEach(picture -> pictures.add(isLabel ? picture.labelled(label) : picture));
    }
    if (pictures.isEmpty()) {
      throw new BadInputException(folder.toString(), "the folder holds no pictures");
    }
    return pictures;
  }

  private static Stream<Path> files(Path folder, int depth) {
    return entries(folder).stream()
        .flatMap(
            entry ->
                Files.isDirectory(entry) && depth < DEEPEST
                    ? files(entry, depth + 1)
                    : Stream.of(entry).filter(Files::isRegularFile));
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !STRAY.matcher(String.valueOf(entry.getFileName())).matches())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
  }

  private static String labelOf(Path folder) {
    String name = String.valueOf(folder.getFileName()).strip();
    Matcher code = CODE_POINT.matcher(name);
    // macOS stores kana with their voicing marks apart.
    return code.matches()
        ? Character.toString(Integer.parseInt(code.group(1), 16))
        : Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
