package flyspot.app.labs.internal.drawings;

import flyspot.kernel.BadInputException;
import flyspot.verifier.Drawing;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.schematic.Schematic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A student's own drawing as pictures for the feedback, with the places of the notes marked. */
final class DrawingPictures {
  private static final int MOST_PICTURES = 3;

  /** Enough for about a thousand parts. */
  private static final int MOST_CHARACTERS = 400_000;

  private DrawingPictures() {}

  /**
   * By file name: {@code STEM.svg} for the circuit under test, and {@code STEM-2.svg} and so on for
   * others that a note points into. Work that is right and has no such note gets none.
   */
  static Map<String, String> of(
      String stem, Drawing drawing, String circuit, List<Finding> notes, boolean isRight) {
    if (Drawing.isVerilog(drawing.name())) {
      return Map.of();
    }
    List<String> noted = Schematic.circuitsNamedBy(drawing, notes);
    List<String> circuits =
        Stream.concat(isRight ? Stream.empty() : Stream.of(circuit), noted.stream())
            .distinct()
            .limit(MOST_PICTURES)
            .toList();
    Map<String, String> files = new HashMap<>();
    for (String name : circuits) {
      try {
        files.put(
            stem + (files.isEmpty() ? "" : "-" + (files.size() + 1)) + ".svg",
            Schematic.of(drawing, name, MOST_CHARACTERS).document(notes));
      } catch (BadInputException tooLarge) {
        // The feedback says the same in words, and the mark must not depend on a picture.
      }
    }
    return Map.copyOf(files);
  }
}
