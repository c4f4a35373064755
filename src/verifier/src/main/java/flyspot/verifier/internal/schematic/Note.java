package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Place;
import java.util.List;
import java.util.Optional;

/** A finding's sentence, with the points that are marked for it on one sheet. */
record Note(String text, List<Point> places) {
  /** Empty unless the finding has a place in this circuit. */
  static Optional<Note> on(Circuit circuit, Finding finding) {
    List<Place> here = finding.places().stream().filter(circuit::has).toList();
    // Of a wire and the part that it goes into, the wire is what is wrong.
    boolean hasWire = here.stream().anyMatch(Place::isWire);
    List<Point> marked =
        here.stream()
            .filter(place -> place.isWire() == hasWire)
            .map(place -> new Point(place.x(), place.y()))
            .distinct()
            .toList();
    return marked.isEmpty() ? Optional.empty() : Optional.of(new Note(finding.text(), marked));
  }
}
