package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Reads zip files into memory within limits. Nothing in them is ever written to disk. */
public final class Zips {
  static final int MOST_ENTRIES = 100_000;

  static final int MOST_INNER_ENTRIES = 2000;
  // Windows writes names in its own code page and does not say which.
  private static final List<Charset> NAME_CHARSETS =
      List.of(StandardCharsets.UTF_8, Charset.forName("windows-31j"), Charset.forName("IBM437"));
  private static final Pattern STRAY =
      Pattern.compile("(?i)\\..*|__MACOSX|Thumbs\\.db|desktop\\.ini|.*(~|\\.autosave|\\.bak)");

  private Zips() {}

  static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** What systems and editors leave lying about. The backup of a file may hold work, and stays. */
  static boolean isStray(String name, boolean isFile) {
    return STRAY.matcher(name).matches() && !(isFile && Versions.isBackup(name));
  }

  /** A download from GitHub lacks {@code .git}, but keeps the workflows. */
  static boolean marksRepository(String name) {
    return name.equals(".git") || name.equals(".github");
  }

  static Set<String> repositories(ZipFile zip) {
    Set<String> folders = new HashSet<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      List<String> parts = partsOf(entry.getName());
      for (int depth = 0; depth < Math.min(parts.size(), Export.DEEPEST); depth++) {
        if (marksRepository(parts.get(depth))) {
          folders.add(depth == 0 ? "" : String.join("/", parts.subList(0, depth)) + "/");
        }
      }
    }
    return folders;
  }

  static ZipFile open(Path file) {
    Exception last = new ZipException();
    for (Charset charset : NAME_CHARSETS) {
      try {
        return new ZipFile(file.toFile(), charset);
      } catch (ZipException | EOFException | IllegalArgumentException e) {
        last = e;
      } catch (IOException e) {
        throw BadInputException.of(file, e);
      }
    }
    throw broken(file.toString(), last);
  }

  static List<Submission.Entry> entries(String name, ZipFile zip) {
    if (zip.size() > MOST_ENTRIES) {
      throw new BadInputException(name, "more than the limit of " + MOST_ENTRIES + " files");
    }
    List<Submission.Entry> files = new ArrayList<>();
    try {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        pathOf(entry)
            .ifPresent(
                path -> files.add(new Submission.Entry(path, () -> bytes(zip, entry, path))));
      }
    } catch (IllegalArgumentException e) {
      throw broken(name, e);
    }
    return files;
  }

  /** Zips within zips are left closed. */
  public static List<Submission.Entry> unpacked(List<Submission.Entry> files) {
    List<Submission.Entry> all = new ArrayList<>();
    int room = Submission.MOST_BYTES;
    for (Submission.Entry file : files) {
      if (!isZip(file.path())) {
        all.add(file);
        continue;
      }
      try {
        List<Submission.Entry> inner = unpack(file, room);
        room -= inner.stream().mapToInt(entry -> entry.bytes().length).sum();
        all.addAll(inner);
      } catch (BadInputException fault) {
        if (files.stream().allMatch(other -> isZip(other.path()))) {
          throw fault;
        }
        all.add(file); // The work may be in the other files.
      }
    }
    return all;
  }

  private static List<Submission.Entry> unpack(Submission.Entry zip, int room) {
    byte[] packed = zip.bytes();
    Exception last = new ZipException();
    for (Charset charset : NAME_CHARSETS) {
      try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(packed), charset)) {
        return unpack(zip.path(), in, room);
      } catch (IOException | IllegalArgumentException e) {
        last = e;
      }
    }
    throw broken(zip.path(), last);
  }

  private static List<Submission.Entry> unpack(String name, ZipInputStream in, int room)
      throws IOException {
    List<Submission.Entry> files = new ArrayList<>();
    int left = room;
    int count = 0;
    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
      byte[] bytes = in.readNBytes(left + 1);
      left -= bytes.length;
      if (left < 0 || ++count > MOST_INNER_ENTRIES) {
        throw new BadInputException(
            name, "unpacks to more than the limit of 16 MiB or " + MOST_INNER_ENTRIES + " files");
      }
      pathOf(entry)
          .ifPresent(path -> files.add(new Submission.Entry(name + "/" + path, () -> bytes)));
    }
    if (count == 0) {
      throw new ZipException("it holds nothing");
    }
    return files;
  }

  private static List<String> partsOf(String name) {
    return Arrays.stream(name.split("[/\\\\]")).filter(part -> !part.matches("\\.{0,2}")).toList();
  }

  private static Optional<String> pathOf(ZipEntry entry) {
    return pathOf(entry.getName());
  }

  /** A path that stays within the submission; none for a folder or a stray file. */
  static Optional<String> pathOf(String name) {
    List<String> parts = partsOf(name);
    boolean isFolder = name.endsWith("/") || name.endsWith("\\");
    return isFolder
            || parts.isEmpty()
            || parts.size() > Export.DEEPEST
            || IntStream.range(0, parts.size())
                .anyMatch(i -> isStray(parts.get(i), i == parts.size() - 1))
        ? Optional.empty()
        : Optional.of(String.join("/", parts));
  }

  private static byte[] bytes(ZipFile zip, ZipEntry entry, String path) {
    try (InputStream in = zip.getInputStream(entry)) {
      return InputFiles.bytes(path, in, Submission.MOST_BYTES);
    } catch (IOException e) {
      throw broken(path, e);
    }
  }

  private static BadInputException broken(String name, Exception cause) {
    return new BadInputException(
        name, "broken zip: " + Objects.requireNonNullElse(cause.getMessage(), "it is cut off"));
  }
}
