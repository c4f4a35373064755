package flyspot.verifier.internal.inspect;

import flyspot.kernel.BadInputException;
import flyspot.verifier.Drawing;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.pins.PinFinder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the places of a finding in a drawing, so that a page can point at them. */
public final class Places {
  private static final Pattern POINT = Pattern.compile("\\((-?\\d{1,7}),(-?\\d{1,7})\\)");

  /**
   * A point of a circuit.
   *
   * @param path the subcircuits that lead from the circuit under test to its first use; empty for
   *     that circuit itself, and for one that it does not use
   * @param at as "x,y"
   */
  public record Place(String circuit, List<Use> path, String at) {}

  /** A subcircuit part, by its circuit and its place as "x,y". */
  public record Use(String circuit, String at) {}

  /** A piece of a message, which may be the coordinates of a place. */
  public record Phrase(String text, @Nullable Place place) {}

  /** The file's circuits, nearest to the one under test first. */
  private final Map<Circuit, List<Use>> paths = new LinkedHashMap<>();

  public Places(Drawing drawing, String underTest) {
    CircFile file = Inside.of(drawing).file();
    Deque<Circuit> open = new ArrayDeque<>(List.of(PinFinder.named(file, underTest)));
    paths.put(open.element(), List.of());
    while (!open.isEmpty()) {
      Circuit user = open.remove();
      for (Component part : user.components()) {
        Optional<Circuit> inner =
            part.library().isEmpty() ? file.circuit(part.name()) : Optional.empty();
        if (inner.isPresent() && !paths.containsKey(inner.get())) {
          List<Use> path = new ArrayList<>(paths.getOrDefault(user, List.of()));
          path.add(new Use(part.name(), text(part.at())));
          paths.put(inner.get(), path);
          open.add(inner.get());
        }
      }
    }
    file.circuits().forEach(circuit -> paths.putIfAbsent(circuit, List.of()));
  }

  /** The subcircuits in a circuit that the same file holds, from top to bottom. */
  public static List<Use> usesIn(Drawing drawing, String circuit) {
    CircFile file = Inside.of(drawing).file();
    return PinFinder.named(file, circuit).components().stream()
        .filter(part -> part.library().isEmpty() && file.circuit(part.name()).isPresent())
        .sorted(Circuit.DOWNWARD)
        .map(part -> new Use(part.name(), text(part.at())))
        .toList();
  }

  /** The first of a finding's places that lies in this drawing's own file. */
  public Optional<Place> firstOf(Finding finding) {
    return finding.places().stream().flatMap(at -> find(at).stream()).findFirst();
  }

  /** A finding's sentence in pieces, with links to the places in that file. */
  public List<Phrase> in(Finding finding) {
    List<Phrase> phrases = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Object piece : finding.pieces()) {
      if (piece instanceof flyspot.verifier.internal.finding.Place at && find(at).isPresent()) {
        phrases.add(new Phrase(text + at.lead(), null));
        phrases.add(new Phrase(at.coordinates(), find(at).orElseThrow()));
        text.setLength(0);
      } else {
        text.append(piece);
      }
    }
    phrases.add(new Phrase(text.toString(), null));
    return phrases;
  }

  private Optional<Place> find(flyspot.verifier.internal.finding.Place at) {
    return paths.keySet().stream()
        .filter(circuit -> circuit.has(at))
        .findFirst()
        .map(circuit -> of(circuit, new Point(at.x(), at.y())));
  }

  Place of(Circuit circuit, Point at) {
    return new Place(circuit.name(), paths.getOrDefault(circuit, List.of()), text(at));
  }

  static String text(Point point) {
    return point.x() + "," + point.y();
  }

  /** The reverse of {@link #text}. */
  static Point point(String text) {
    Matcher found = POINT.matcher("(" + text + ")");
    if (!found.matches()) {
      throw new BadInputException("a place is two whole numbers, as in 120,40");
    }
    return new Point(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)));
  }
}
