package flyspot.app.labs.internal.lab;

import flyspot.app.labs.Check;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A check that can also tell copies and follow a teacher's rules. */
public interface LabCheck extends Check {
  /** Any check as one of these. */
  static LabCheck of(Check check) {
    if (check instanceof LabCheck already) {
      return already;
    }
    return new LabCheck() {
      @Override
      public List<String> fileNames() {
        return check.fileNames();
      }

      @Override
      public Assessment examine(Submission submission) {
        return new Assessment(check.mark(submission), Set.of());
      }
    };
  }

  /** As {@link #mark}, with the fingerprints of the work. */
  Assessment examine(Submission submission);

  @Override
  default Mark mark(Submission submission) {
    return examine(submission).mark();
  }

  /** The files that come with Flyspot and would earn points, by their fingerprints. */
  default Map<String, String> flyspotsOwn() {
    return Map.of();
  }

  /** What the teacher should know of how the whole class is marked. */
  default List<String> notes() {
    return List.of();
  }

  /** The files to hand in, with the folders in which the lab keeps them. */
  default List<String> filePaths() {
    return fileNames();
  }

  /** The names of the items that a student is not to see while the lab is open. */
  default Set<String> hiddenItems() {
    return Set.of();
  }

  /** For a lab that students get only in part, the teacher's files from which it is made. */
  default Map<String, byte[]> markingFiles() {
    return Map.of();
  }

  /** A submission without the teacher's own files, if students get any that look like work. */
  default Submission withoutGivenFiles(Submission handedIn) {
    return handedIn;
  }

  /** The same check with the teacher's leave to hand in Verilog in place of a drawing. */
  default LabCheck allowingVerilog() {
    throw new BadInputException(
        "--allow-verilog is for lab 2; a lab of your own takes Verilog anyway");
  }

  default boolean hasLeaveForVerilog() {
    return false;
  }

  /** The same check under a teacher's rules for drawings. */
  default LabCheck under(LabRules rules) {
    if (!rules.parts().isEmpty() || !rules.pins().isEmpty()) {
      throw new BadInputException(
          "this lab has no drawing, so it takes no parts or pins, and no circuit");
    }
    return this;
  }
}
