package flyspot.app.labs.internal.checks;

import flyspot.app.labs.Check;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.marking.Finding;
import flyspot.app.labs.internal.marking.LabCheck;
import flyspot.board.Firmware;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds to the check of lab 5 what tells one student's image from another's, and from ours. */
public final class FirmwareCopies implements LabCheck {
  private final Check timing;

  public FirmwareCopies(Check timing) {
    this.timing = timing;
  }

  @Override
  public List<String> fileNames() {
    return timing.fileNames();
  }

  // One compiler makes one image of the starter, and of the starter with one obvious change.
  @Override
  public Finding examine(Submission submission) {
    Mark mark = timing.mark(submission);
    String fingerprint = Finding.fingerprint(submission.required(fileNames().get(0)).bytes());
    boolean isTelling = mark.passed() || flyspotsOwn().containsKey(fingerprint);
    return new Finding(mark, isTelling ? Set.of(fingerprint) : Set.of());
  }

  @Override
  public Map<String, String> flyspotsOwn() {
    return Map.of(
        Finding.fingerprint(Firmware.bundledImage("figures")), "firmware/images/figures.elf");
  }
}
