package flyspot.tablet.files;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.XmlElement;
import flyspot.tablet.internal.csv.CsvReader;
import flyspot.tablet.internal.excalidraw.ExcalidrawReader;
import flyspot.tablet.internal.inkml.InkmlReader;
import flyspot.tablet.internal.ndjson.NdjsonReader;
import flyspot.tablet.internal.source.Archives;
import flyspot.tablet.internal.source.OtherFormats;
import flyspot.tablet.internal.source.Source;
import flyspot.tablet.internal.svg.SvgReader;
import flyspot.tablet.internal.unipen.UnipenReader;
import flyspot.tablet.internal.xournal.XournalReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads ink files. The content tells the format, whatever the file is called. */
public final class InkFiles {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 32 << 20;

  // Parsing these formats copies the text, which must still fit a heap of 256 MB.
  private static final int MAX_TEXT_CHARACTERS = 16 << 20;

  private static final Set<String> EXTENSIONS =
      Set.of(
          "inkml",
          "ink",
          "ndjson",
          "jsonl",
          "unipen",
          "unp",
          "dat",
          "svg",
          "csv",
          "tsv",
          "mm",
          "bin",
          "svgz",
          "xopp",
          "xoj",
          "excalidraw");

  private InkFiles() {}

  /** The drawings of a file: at least one, and each with a stroke. */
  public static List<InkSample> read(Path file) {
    return read(file, Capture.STANDARD);
  }

  /** The same, for a file that may hold the bytes of another tablet than the standard one. */
  public static List<InkSample> read(Path file, Capture capture) {
    return read(file, capture, InkFiles::refuse);
  }

  /**
   * The same, but a bad line of an .ndjson file costs only that line.
   *
   * @param skipped is told the fault of each line that is left out
   */
  public static List<InkSample> read(
      Path file, Capture capture, Consumer<BadInputException> skipped) {
    return read(file.toString(), InputFiles.bytes(file, MAX_BYTES), capture, skipped);
  }

  /** The drawings in a file's content. The name is for messages. */
  public static List<InkSample> read(String name, byte[] bytes) {
    return read(name, bytes, InkFiles::refuse);
  }

  /** The same, but the fault of a bad .ndjson line is passed on, and the other lines are read. */
  public static List<InkSample> read(
      String name, byte[] bytes, Consumer<BadInputException> skipped) {
    return read(name, bytes, Capture.STANDARD, skipped);
  }

  private static List<InkSample> read(
      String name, byte[] bytes, Capture capture, Consumer<BadInputException> skipped) {
    byte[] content = bytes;
    try {
      content = Archives.unpacked(name, bytes, MAX_BYTES);
      List<InkSample> samples =
          Capture.looksLikeReports(content)
              ? List.of(capture.read(name, content))
              : readText(new Source(name), InputFiles.decode(content), capture, skipped);
      if (samples.isEmpty() || samples.get(0).ink().strokes().isEmpty()) {
        throw new BadInputException(name, "holds no strokes");
      }
      return samples;
    } catch (BadInputException fault) {
      throw OtherFormats.advice(name, content)
          .map(advice -> new BadInputException(name, advice))
          .orElse(fault);
    }
  }

  private static void refuse(BadInputException fault) {
    throw fault;
  }

  private static List<InkSample> readText(
      Source source, String text, Capture capture, Consumer<BadInputException> skipped) {
    int first = text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(-1);
    if (first < 0) {
      throw new BadInputException(source.name(), "the file is empty");
    }

    if (first == '{' && ExcalidrawReader.looksLikeScene(text)) {
      return List.of(ExcalidrawReader.read(source, text));
    }
    if (first != '<' && NdjsonReader.looksLikeSamples(text)) {
      return NdjsonReader.read(source, text, skipped);
    }
    if (text.length() > MAX_TEXT_CHARACTERS) {
      throw new BadInputException(
          source.name(), "larger than the limit of 16 MiB; only .ndjson may have 32");
    }
    if (first == '<') {
      return readXml(source, XmlElement.parse(source.name(), text));
    }
    if (UnipenReader.looksLikeUnipen(text)) {
      return UnipenReader.read(source, text);
    }
    return List.of(
        Capture.fromHex(text)
            .filter(Capture::looksLikeReports)
            .map(bytes -> capture.read(source.name(), bytes))
            .orElseGet(() -> CsvReader.read(source, text)));
  }

  private static List<InkSample> readXml(Source source, XmlElement root) {
    source.at(root.line());
    return switch (root.name()) {
      case "ink" -> List.of(InkmlReader.read(source, root));
      case "svg" -> List.of(SvgReader.read(source, root));
      case "xournal" -> XournalReader.read(source, root);
      default ->
          throw source.fault(
              "the root is " + Source.quote(root.name()) + ", not InkML's ink or SVG's svg");
    };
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
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return !name.startsWith(".")
        && EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1))
        && Files.isRegularFile(file);
  }
}
