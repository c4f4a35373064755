package flyspot.app.cli.circuit;

import flyspot.kernel.BadInputException;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads drawings whose libraries lie outside their own folder. */
final class LibraryOption {
  @Option(
      names = "--libraries",
      paramLabel = "FOLDER",
      description =
          "A drawing in or below this folder may load any library there, such as ../cpu/alu.circ.")
  private @Nullable Path folder;

  Drawing drawing(Path file) {
    return folder != null && holds(folder, file) ? Drawing.read(file, folder) : Drawing.read(file);
  }

  Specification specification(Path file) {
    return folder != null && file.toString().matches("(?i).*\\.(circ|s?v)")
        ? Specification.of(drawing(file))
        : Specification.read(file);
  }

  private static boolean holds(Path folder, Path file) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(folder.toString(), "--libraries needs a folder");
    }
    return file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize());
  }
}
