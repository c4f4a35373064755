package flyspot.tablet.files;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.XmlElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads ink files. The content tells the format, whatever the file is called. */
public final class InkFiles {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 32 << 20;

  private static final Set<String> EXTENSIONS =
      Set.of(
          "inkml", "ink", "ndjson", "jsonl", "unipen", "unp", "dat", "svg", "csv", "tsv", "mm",
          "bin");

  private InkFiles() {}

  /** The drawings of a file: at least one, and each with a stroke. */
  public static List<InkSample> read(Path file) {
    return read(file.toString(), InputFiles.bytes(file, MAX_BYTES));
  }

  /** The drawings in a file's content. The name is for messages. */
  public static List<InkSample> read(String name, byte[] bytes) {
    Source source = new Source(name);
    String text = InputFiles.decode(bytes);
    List<InkSample> samples =
        text.stripLeading().startsWith("<")
            ? List.of(InkmlReader.read(source, XmlElement.parse(name, text)))
            : NdjsonReader.read(source, text);
    if (samples.isEmpty() || samples.get(0).ink().strokes().isEmpty()) {
      throw new BadInputException(name, "holds no strokes");
    }
    return samples;
  }

  /** The paths, with each folder replaced by the ink files in and below it, sorted by name. */
  public static List<Path> expand(List<Path> paths) {
    return paths.stream()
        .flatMap(path -> Files.isDirectory(path) ? filesIn(path).stream() : Stream.of(path))
        .toList();
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files = all.filter(InkFiles::isInkFile).sorted().toList();
      if (files.isEmpty()) {
        throw new BadInputException(folder.toString(), "the folder holds no ink files");
      }
      return files;
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  private static boolean isInkFile(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return !name.startsWith(".")
        && EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1))
        && Files.isRegularFile(file);
  }
}
