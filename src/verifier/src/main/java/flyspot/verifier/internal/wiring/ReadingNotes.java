package flyspot.verifier.internal.wiring;

import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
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
    Layout layout = new Layout(design);
    layout.unknownPartsLeftOut().stream()
        .limit(MAX_PARTS_NAMED)
        .forEach(part -> notes.add(Kind.PART_LEFT_OUT.of(part.place())));
    boolean divides41 =
        logisim.map(found -> !found.isBefore(4, 0, 0) && !found.isEvolution5()).orElse(true);
    if (divides41
        && !saved.isOriginal()
        && saved.isBefore(4, 0, 0)
        && layout.partsThatMatter().stream().anyMatch(part -> part.is("Divider"))) {
      notes.add(Kind.NEWER_DIVIDER.of(saved));
    }
    if (logisim.isEmpty() && layout.partsThatMatter().stream().anyMatch(part -> part.is("74245"))) {
      notes.add(Kind.FLOATING_TRANSCEIVER.of());
    }
    return notes;
  }
}
