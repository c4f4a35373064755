package flyspot.kernel.internal;

import flyspot.kernel.BadInputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/** Writes a file whole or not at all: beside its place first, then renamed into it. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes everything; the caller closes. */
    void writeTo(T out) throws IOException;
  }

  /** Writes UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    writeStream(file, out -> out.write(bytes));
  }

  /** Writes UTF-8 as it is produced. */
  public static void writeText(Path file, Content<Writer> content) {
    writeStream(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Writes bytes as they are produced. Missing folders are made. */
  public static void writeStream(Path file, Content<OutputStream> content) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "is a folder, not a file");
    }
    InputGuard.check(file);
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe or a device must not be replaced by a file.
        fill(file, content);
      }
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(file, Objects.requireNonNull(e.getCause()));
    }
  }

  private static void replace(Path file, Content<OutputStream> content) throws IOException {
    Path folder = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve(".flyspot-" + UUID.randomUUID() + ".tmp");
    try {
      fill(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Content<OutputStream> content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }
}
