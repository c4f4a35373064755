package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A message about a drawing, with the places that it names on one sheet. */
record Note(String text, List<Point> places) {
  private static final Pattern PLACE = Pattern.compile(" at \\((-?\\d{1,7}),(-?\\d{1,7})\\)");
  private static final Pattern LINE = Pattern.compile(": line (\\d{1,9}): ");
  private static final int MAX_PLACES = 8;

  /**
   * Empty unless the message names a part of this circuit. A note of wiring also names its circuit,
   * and a refusal the part's line, so a like part at the same place on another sheet is not taken.
   */
  static Optional<Note> on(Circuit circuit, String message) {
    if (message.startsWith("In '") && !message.startsWith("In '" + circuit.name() + "', ")) {
      return Optional.empty();
    }
    List<Point> places =
        PLACE
            .matcher(message)
            .results()
            .map(at -> new Point(Integer.parseInt(at.group(1)), Integer.parseInt(at.group(2))))
            .distinct()
            .limit(MAX_PLACES)
            .toList();
    if (circuit.components().stream()
        .noneMatch(part -> places.contains(part.at()) && names(message, part))) {
      return Optional.empty();
    }
    // Of a wire and the part that it goes into, the wire is what is wrong.
    return Optional.of(
        new Note(message, message.contains("the wire at ") ? places.subList(0, 1) : places));
  }

  private static boolean names(String message, Component part) {
    Matcher line = LINE.matcher(message);
    return message.contains(part.toString())
        && (!line.find() || Integer.parseInt(line.group(1)) == part.line());
  }
}
