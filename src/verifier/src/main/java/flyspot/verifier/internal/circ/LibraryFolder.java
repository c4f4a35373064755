package flyspot.verifier.internal.circ;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one folder from which a drawing may load other .circ files. */
public final class LibraryFolder {
  private final @Nullable Path folder;
  private final Map<Path, CircFile> loaded = new HashMap<>();
  private int bytesLeft = CircFile.MAX_BYTES;

  /** Null stands for a drawing that came without a folder. */
  public LibraryFolder(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The file that holds a part from a {@code file#} library. */
  synchronized CircFile fileOf(Component part) {
    String given = part.library().substring("file#".length());
    if (folder == null) {
      throw part.fault("needs the library " + given + ", but the drawing came alone");
    }
    try {
      Path path = Path.of(part.file()).toAbsolutePath().resolveSibling(given.replace('\\', '/'));
      // The first test keeps us from even looking outside; the second sees through links.
      if (!path.normalize().startsWith(folder.toAbsolutePath().normalize())
          || !path.toRealPath().startsWith(folder.toRealPath())) {
        throw part.fault("needs the library " + given + ", which is outside the drawing's folder");
      }
      if (!Files.isRegularFile(path)) {
        throw part.fault("needs the library " + given + ", which is not a file");
      }
      return loaded.computeIfAbsent(path.toRealPath(), unused -> read(path.normalize()));
    } catch (IOException | InvalidPathException e) {
      throw part.fault("needs the library " + given + ", which is missing");
    }
  }

  private CircFile read(Path path) {
    byte[] bytes = InputFiles.bytes(path, CircFile.MAX_BYTES);
    if (bytes.length > bytesLeft) {
      throw new BadInputException(
          path.toString(),
          "the libraries pass the limit of " + (CircFile.MAX_BYTES >> 20) + " MiB");
    }
    bytesLeft -= bytes.length;
    return new CircFile(path.toString(), bytes);
  }
}
