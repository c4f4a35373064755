package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.reports.MarkFiles;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.InputGuard;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The files of a folder or a zip, as a learning platform exports them. Links are not followed. */
public final class Export implements AutoCloseable {
  static final int DEEPEST = 32;

  /** So that no message depends on the order in which a disk or a browser lists a folder. */
  private static final Comparator<Submission.Entry> BY_PATH =
      Comparator.comparing(Submission.Entry::path);

  private final String name;
  private final List<Submission.Entry> files = new ArrayList<>();
  private final Set<String> repositories = new HashSet<>();
  private @Nullable ZipFile zip;

  public Export(Path path) {
    name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (Files.isDirectory(path)) {
      addFolder(path, "", 0);
      files.sort(BY_PATH);
    } else if (!Files.exists(path)) {
      throw new BadInputException(path.toString(), "no such file or folder");
    } else if (Zips.isZip(name)) {
      zip = Zips.open(path);
      files.addAll(Zips.entries(path.toString(), zip));
      repositories.addAll(Zips.repositories(zip));
    } else {
      files.add(entry(path));
    }
  }

  public static Submission.Entry entry(Path file) {
    return entry(String.valueOf(file.getFileName()), file);
  }

  /** Files that are in memory, by the rules for a folder: without strays and earlier marks. */
  public static List<Submission.Entry> asFolder(List<Submission.Entry> given) {
    if (given.size() > Zips.MOST_INNER_ENTRIES) {
      throw new BadInputException("more than the limit of " + Zips.MOST_INNER_ENTRIES + " files");
    }
    List<Submission.Entry> files = new ArrayList<>();
    for (Submission.Entry file : given) {
      Zips.pathOf(file.path())
          .ifPresent(path -> files.add(new Submission.Entry(path, file.content())));
    }
    List<String> marks =
        files.stream()
            .map(Submission.Entry::path)
            .filter(path -> path.endsWith("/" + MarkFiles.JUNIT))
            .map(path -> path.substring(0, path.length() - MarkFiles.JUNIT.length()))
            .toList();
    return files.stream()
        .filter(file -> marks.stream().noneMatch(file.path()::startsWith))
        .sorted(BY_PATH)
        .toList();
  }

  private static Submission.Entry entry(String path, Path file) {
    return new Submission.Entry(
        path,
        () -> {
          InputGuard.protect(file);
          // The student is told of the file, not of where the teacher keeps it.
          try (InputStream in = Files.newInputStream(file)) {
            return InputFiles.bytes(path, in, Submission.MOST_BYTES);
          } catch (IOException e) {
            throw new BadInputException(path, "cannot be read");
          }
        });
  }

  public String name() {
    return name;
  }

  public List<Submission.Entry> files() {
    return files;
  }

  /** The folders that are git repositories, each with a slash at its end; the top one is empty. */
  Set<String> repositories() {
    return repositories;
  }

  @Override
  public void close() {
    try {
      if (zip != null) {
        zip.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addFolder(Path folder, String prefix, int depth) {
    if (depth > DEEPEST || (depth > 0 && Files.exists(folder.resolve(MarkFiles.JUNIT)))) {
      return; // The second is the marks of an earlier run.
    }
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String childName = String.valueOf(child.getFileName());
        if (Zips.marksRepository(childName)) {
          repositories.add(prefix);
        }
        if (Zips.isStray(childName, Files.isRegularFile(child))) {
          continue;
        }
        if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          addFolder(child, prefix + childName + "/", depth + 1);
        } else if (Files.isRegularFile(child, LinkOption.NOFOLLOW_LINKS)) {
          files.add(entry(prefix + childName, child));
        }
        if (files.size() > Zips.MOST_ENTRIES) {
          throw new BadInputException(
              name, "more than the limit of " + Zips.MOST_ENTRIES + " files");
        }
      }
    } catch (IOException e) {
      if (depth == 0) {
        throw BadInputException.of(folder, e);
      }
      files.add(entry(prefix + "(unreadable folder)", folder));
    }
  }
}
