package flyspot.verifier.internal.circ;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.verifier.internal.finding.Kind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one folder, around or above a drawing, from which it may load other .circ files. */
public final class LibraryFolder {
  private interface Source {
    Optional<byte[]> read(Path path, Supplier<RuntimeException> ifOutside) throws IOException;
  }

  private final Path folder;
  private @Nullable Function<String, Optional<CircFile>> parsed;
  private final Path drawing;
  private final Source source;
  private final Map<Path, CircFile> loaded = new HashMap<>();
  private final Map<CircFile, Path> pathOfFile = new HashMap<>();
  private int bytesLeft = CircFile.MAX_BYTES;

  private LibraryFolder(Path folder, Path drawing, Source source) {
    this.drawing = drawing;
    this.folder = folder;
    this.source = source;
  }

  /** The folder of a file on disk. */
  public static LibraryFolder around(Path drawing) {
    return within(drawing.toAbsolutePath().resolveSibling("."), drawing);
  }

  /** A folder on disk that holds the drawing at any depth. */
  public static LibraryFolder within(Path submission, Path drawing) {
    Path folder = submission.toAbsolutePath().normalize();
    return new LibraryFolder(
        folder,
        drawing.toAbsolutePath().normalize(),
        (path, ifOutside) -> {
          if (!Files.isRegularFile(path)) {
            return Optional.empty();
          }
          if (!path.toRealPath().startsWith(folder.toRealPath())) {
            throw ifOutside.get();
          }
          return Optional.of(InputFiles.bytes(path, CircFile.MAX_BYTES));
        });
  }

  /** Files in memory, the drawing among them, by paths such as {@code parts/a.circ}. */
  public static LibraryFolder of(String drawing, Function<String, Optional<byte[]>> files) {
    Path folder = Path.of("folder");
    return new LibraryFolder(
        folder,
        // Only the drawing's folders count, and an archive may give it any name.
        folder.resolve(drawing.replaceAll("[^/]*$", "drawing").replaceAll("^/+", "")).normalize(),
        (path, ifOutside) -> files.apply(nameIn(folder, path)));
  }

  /** The same for files that are parsed already, and may serve other drawings too. */
  public static LibraryFolder ofParsed(String drawing, Function<String, Optional<CircFile>> files) {
    LibraryFolder libraries = of(drawing, path -> Optional.empty());
    libraries.parsed = files;
    return libraries;
  }

  /** For a drawing that came alone. */
  public static LibraryFolder empty() {
    return of("", path -> Optional.empty());
  }

  /** Any file, by its path from the drawing. Empty if it is missing or outside the folder. */
  public Optional<byte[]> beside(String name) {
    try {
      Path path = drawing.resolveSibling(name.replace('\\', '/')).normalize();
      return path.startsWith(folder)
          ? source.read(path, NoSuchElementException::new)
          : Optional.empty();
    } catch (IOException | InvalidPathException | NoSuchElementException e) {
      return Optional.empty();
    }
  }

  /** The circuit that a part of another stands for, from the same file or from a library. */
  public Circuit subcircuit(Circuit user, Component part) {
    CircFile file = part.library().isEmpty() ? user.file() : fileOf(user.file(), part);
    return file.circuit(part.name())
        .orElseThrow(() -> part.fault("is a subcircuit that " + file.name() + " does not hold"));
  }

  /** The file that holds a part from a {@code file#} library of the user's. */
  private synchronized CircFile fileOf(CircFile user, Component part) {
    try {
      Path start = pathOfFile.getOrDefault(user, drawing);
      Path path = start.resolveSibling(nameOf(part).replace('\\', '/')).normalize();
      if (!path.startsWith(folder)) {
        throw outside(part);
      }
      CircFile file = loaded.get(path);
      return file != null ? file : load(path, part);
    } catch (IOException | InvalidPathException e) {
      throw part.fault("needs the library " + nameOf(part) + ", which is missing");
    }
  }

  private CircFile load(Path path, Component part) throws IOException {
    String name = nameIn(folder, path);
    Optional<CircFile> found =
        parsed != null
            ? parsed.apply(name)
            : source.read(path, () -> outside(part)).map(bytes -> new CircFile(name, bytes));
    CircFile file = found.orElseThrow(IOException::new);
    if (file.size() > bytesLeft) {
      throw part.fault("needs libraries past the limit of " + (CircFile.MAX_BYTES >> 20) + " MiB");
    }
    bytesLeft -= file.size();
    loaded.put(path, file);
    pathOfFile.put(file, path);
    return file;
  }

  private static String nameIn(Path folder, Path path) {
    return folder.relativize(path).toString().replace(File.separatorChar, '/');
  }

  private static String nameOf(Component part) {
    return part.library().substring("file#".length());
  }

  private static BadInputException outside(Component part) {
    return Kind.LIBRARY_OUTSIDE.of(part.file(), part.line(), part.place(), nameOf(part)).refusal();
  }
}
