package flyspot.verifier.internal.wiring;

import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.parts.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What was assumed in reading a design, which the user should know. */
public final class ReadingNotes {
  private static final int MAX_PARTS_NAMED = 4;

  private ReadingNotes() {}

  /** The notes for a run in the given Logisim, or in the builtin engine if there is none. */
  public static List<Finding> of(Design design, Optional<Version> logisim) {
    List<Finding> notes = new ArrayList<>();
    Version saved = design.file().version();
    if (logisim.isEmpty() && saved.isNewerThanKnown()) {
      notes.add(Kind.NEWER_FILE.of(saved, saved.newestKnown()));
    } else if (logisim.isPresent() && saved.isEvolution5() && logisim.get().rank() < saved.rank()) {
      notes.add(Kind.OLDER_LOGISIM.of(saved, logisim.get()));
    }
    Layout layout = Layout.of(design);
    layout.unknownPartsLeftOut().stream()
        .limit(MAX_PARTS_NAMED)
        .forEach(part -> notes.add(Kind.PART_LEFT_OUT.of(part.place())));
    layout.partsThatMatter().stream()
        .flatMap(part -> Parts.of(part).flatMap(kind -> kind.caveat(part, logisim)).stream())
        .distinct()
        .forEach(notes::add);
    return notes;
  }
}
