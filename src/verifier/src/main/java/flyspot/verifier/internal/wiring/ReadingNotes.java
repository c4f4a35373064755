package flyspot.verifier.internal.wiring;

import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What was assumed in reading a design, which the user should know. */
public final class ReadingNotes {
  private static final int MAX_PARTS_NAMED = 4;

  private ReadingNotes() {}

  /** The notes for a run in the given Logisim, or in the builtin engine if there is none. */
  public static List<String> of(Design design, Optional<Version> logisim) {
    List<String> notes = new ArrayList<>();
    Version saved = design.file().version();
    if (logisim.isEmpty() && saved.isNewerThanKnown()) {
      notes.add(
          "The file was saved by "
              + saved
              + ", and was read as "
              + saved.newestKnown()
              + ", the newest release known here.");
    } else if (logisim.isPresent() && saved.isEvolution5() && logisim.get().rank() < saved.rank()) {
      notes.add(
          "The file was saved by "
              + saved
              + ", and was run in "
              + logisim.get()
              + ", which is older.");
    }
    Layout layout = new Layout(design);
    layout.unknownPartsLeftOut().stream()
        .limit(MAX_PARTS_NAMED)
        .forEach(
            part ->
                notes.add(
                    "The "
                        + part
                        + " is not known here, and was left out: no wire near it that leads to an output lacks a driver."));
    boolean divides41 =
        logisim.map(found -> !found.isBefore(4, 0, 0) && !found.isEvolution5()).orElse(true);
    if (divides41
        && !saved.isOriginal()
        && saved.isBefore(4, 0, 0)
        && layout.partsThatMatter().stream().anyMatch(part -> part.is("Divider"))) {
      notes.add(
          "Dividers act as in Logisim-evolution 4.1. Its results for operands with the top bit set are not those of "
              + saved
              + ".");
    }
    if (logisim.isEmpty() && layout.partsThatMatter().stream().anyMatch(part -> part.is("74245"))) {
      notes.add(
          "While an input of an enabled 74245 floats, Logisim may show another value at its output than the builtin engine.");
    }
    return notes;
  }
}
