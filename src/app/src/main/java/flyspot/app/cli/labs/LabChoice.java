package flyspot.app.cli.labs;

import flyspot.app.labs.Course;
import flyspot.app.labs.Lab;
import flyspot.app.labs.LabFolder;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.TableLab;
import flyspot.kernel.BadInputException;
import flyspot.verifier.Specification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Finds the lab that a command names, and sets the teacher's rules for it. */
final class LabChoice {
  static final String DESCRIPTION =
      "The lab's number, the scheme, KISS2 table or reference drawing of a lab of your own, or a folder that 'lab start' made.";

  @Option(
      names = "--moore",
      description = "In a lab of your own, outputs come one clock after their inputs.")
  private boolean moore;

  @Option(
      names = "--parts",
      paramLabel = "PART",
      split = ",",
      description =
          "Allow only these parts besides wiring, such as nand,d-flip-flop or gates,memory.")
  private @Nullable List<String> parts;

  @Option(
      names = "--report-points",
      paramLabel = "POINTS",
      description = "Keep this many of the 100 points for the written report.")
  private @Nullable Double reportPoints;

  @Option(
      names = "--allow-verilog",
      description = "In lab 2, take a Verilog module in place of the drawing.")
  private boolean allowVerilog;

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description =
          "The teacher's word from which each student's own task follows (labs 1 to 3, 5).")
  private @Nullable String key;

  Optional<String> key() {
    return Optional.ofNullable(key);
  }

  Lab named(String name) {
    Optional<Lab> lab = Course.lab(name);
    boolean isFolder = lab.isEmpty() && Files.isDirectory(Path.of(name));
    if ((lab.isPresent() || isFolder) && moore) {
      throw new BadInputException("--moore is for a lab of your own; give its KISS2 table");
    }
    if (lab.isEmpty()
        && !isFolder
        && !Files.isRegularFile(Path.of(name))
        && !name.equals(Specification.FRONT_END)) {
      throw new BadInputException(
          name, "neither a lab of 'flyspot lab list' nor a KISS2 file or a drawing or a scheme");
    }
    return isFolder
        ? startedIn(Path.of(name))
        : ruled(lab.orElseGet(() -> TableLab.of(Path.of(name), moore)));
  }

  Lab startedIn(Path folder) {
    return ruled(LabFolder.lab(folder));
  }

  /** The task of a student, if one is named; the key and the student go together. */
  Lab forStudent(Lab lab, @Nullable String student) {
    if (key == null && student == null) {
      return lab;
    }
    if (key == null || student == null) {
      throw new BadInputException("a student's own task needs both --key and --student");
    }
    return lab.forStudent(key, student);
  }

  private Lab ruled(Lab given) {
    Lab lab = allowVerilog ? given.allowingVerilog() : given;
    LabRules rules = parts == null ? lab.rules() : lab.rules().withParts(parts);
    return lab.with(reportPoints == null ? rules : rules.withReportPoints(reportPoints));
  }
}
