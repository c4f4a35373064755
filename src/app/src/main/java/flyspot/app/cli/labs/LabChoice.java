package flyspot.app.cli.labs;

import flyspot.app.labs.Course;
import flyspot.app.labs.Lab;
import flyspot.app.labs.TableLab;
import flyspot.kernel.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Finds the lab that a command names. */
final class LabChoice {
  static final String DESCRIPTION = "The lab's number, or the KISS2 table of a lab of your own.";

  @Option(
      names = "--moore",
      description = "In a lab of your own, outputs come one clock after their inputs.")
  private boolean moore;

  Lab named(String name) {
    Optional<Lab> lab = Course.lab(name);
    if (lab.isPresent() && moore) {
      throw new BadInputException("--moore is for a lab of your own; give its KISS2 table");
    }
    if (lab.isEmpty() && !Files.isRegularFile(Path.of(name))) {
      throw new BadInputException(name, "neither a lab of 'flyspot lab list' nor a KISS2 file");
    }
    return lab.orElseGet(() -> TableLab.of(Path.of(name), moore));
  }
}
