package flyspot.kernel.internal;

import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a command from writing over a file that it has read. The arguments alone do not tell: an
 * input may be found in a folder or named by a drawing, and an output may get a number.
 */
public final class InputGuard {
  // Shared, because a command reads on the threads of a pool. Null outside a command.
  private static volatile @Nullable Set<Path> inputs;

  private InputGuard() {}

  /** Runs a command under the guard, and returns its exit status. */
  public static int during(IntSupplier command) {
    inputs = ConcurrentHashMap.newKeySet();
    try {
      return command.getAsInt();
    } finally {
      inputs = null;
    }
  }

  /** Notes a file that the command reads. */
  public static void protect(Path input) {
    Set<Path> known = inputs;
    if (known != null) {
      realFile(input).ifPresent(known::add);
    }
  }

  /** Refuses an output that is a protected file, under whatever name or link. */
  public static void check(Path output) {
    Set<Path> known = inputs;
    if (known != null && realFile(output).filter(known::contains).isPresent()) {
      throw new BadInputException(
          output.toString(), "is also an input, and would be lost; choose another output");
    }
  }

  private static Optional<Path> realFile(Path path) {
    try {
      return Files.isRegularFile(path) ? Optional.of(path.toRealPath()) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty(); // Reading or writing it will fail, and say why.
    }
  }
}
