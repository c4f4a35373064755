package flyspot.app.labs;

import flyspot.app.labs.internal.submissions.Export;
import flyspot.app.labs.internal.submissions.Lookup;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.verifier.Drawing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * One student's files. They are read only when a check asks for them.
 *
 * @param student the name that the export or the folder gives
 * @param id the learning platform's number for the student, or empty
 * @param files by their paths within the submission
 */
public record Submission(String student, String id, List<Entry> files) {
  /** The limit for one file, and for all that a student's own zip unpacks to. */
  public static final int MOST_BYTES = 16 << 20;

  /**
   * One file.
   *
   * @param path with forward slashes
   * @param content reads it, or throws {@link BadInputException}
   */
  public record Entry(String path, Supplier<byte[]> content) {
    /** The last part of the path. */
    public String name() {
      return path.substring(path.lastIndexOf('/') + 1);
    }

    public byte[] bytes() {
      return content.get();
    }

    /** The content in whichever encoding it was saved. */
    public String text() {
      return InputFiles.decode(bytes());
    }

    /** Whether it has the ending of a file name, in any letter case. */
    public boolean isLike(String fileName) {
      return path.toLowerCase(Locale.ROOT).endsWith(fileName.substring(fileName.lastIndexOf('.')))
          || (fileName.endsWith(".circ") && Drawing.isVerilog(path));
    }

    /** Whether it has a name, allowing for what uploading again adds to it. */
    public boolean isNamed(String fileName) {
      return Lookup.asFirstUploaded(name()).equalsIgnoreCase(fileName)
          || name().equalsIgnoreCase(fileName);
    }
  }

  public Submission {
    files = List.copyOf(files);
  }

  /** All the files of a folder or zip, or a single file, as one student's work. */
  public static Submission of(Path path) {
    try (Export export = new Export(path)) {
      return new Submission(
          export.name(),
          "",
          Files.isDirectory(path) ? export.files() : List.of(Export.entry(path)));
    }
  }

  /** The file of a name that lies least deep, if there is one. */
  public Optional<Entry> named(String fileName) {
    return files.stream()
        .filter(file -> file.isNamed(fileName))
        .min(
            Comparator.comparingLong(Lookup::depthOf)
                .thenComparing(
                    Comparator.comparingInt((Entry file) -> file.path.length())
                        .thenComparing(Entry::path)
                        .reversed()));
  }

  /** The files that have the ending of a name. */
  public List<Entry> like(String fileName) {
    return files.stream().filter(file -> file.isLike(fileName)).toList();
  }

  /** The file of a name, or else the only one with its ending. */
  public Entry required(String fileName) {
    return Lookup.namedOrOnly(this, fileName).orElseThrow(() -> missing(fileName));
  }

  /** The fault of a file that was not handed in. */
  public BadInputException missing(String fileName) {
    String found = files.stream().limit(5).map(Entry::path).collect(Collectors.joining(", "));
    return new BadInputException(
        fileName, "not handed in; found " + (files.isEmpty() ? "no files" : found));
  }
}
