package flyspot.verifier.internal.testbench;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.pins.DrawingFile;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Drawings that use each other as libraries. Each is parsed once, and keeps what is worked out from
 * it for all the benches that use it. Threads may share it.
 */
public final class DrawingFolder {
  private final Function<String, Optional<CircFile>> source;

  /** Files are asked for by paths such as {@code cpu/alu.circ}, which never leave the folder. */
  public DrawingFolder(Function<String, Optional<byte[]>> files) {
    source = parsedOnce(files);
  }

  private DrawingFolder(
      DrawingFolder below, Predicate<String> isReplaced, Function<String, Optional<byte[]>> files) {
    Function<String, Optional<CircFile>> above = parsedOnce(files);
    source = path -> (isReplaced.test(path) ? above : below.source).apply(path);
  }

  /** The same folder, where some paths lead to a student's files, or to none. */
  public DrawingFolder overlaid(
      Predicate<String> isReplaced, Function<String, Optional<byte[]>> files) {
    return new DrawingFolder(this, isReplaced, files);
  }

  DrawingFile open(String path) {
    CircFile file = source.apply(path).orElseThrow(() -> new BadInputException(path, "is missing"));
    return new DrawingFile(file, LibraryFolder.ofParsed(path, source));
  }

  private static Function<String, Optional<CircFile>> parsedOnce(
      Function<String, Optional<byte[]>> files) {
    Map<String, Optional<CircFile>> parsed = new ConcurrentHashMap<>();
    return path ->
        parsed.computeIfAbsent(
            path, unused -> files.apply(path).map(bytes -> new CircFile(path, bytes)));
  }
}
