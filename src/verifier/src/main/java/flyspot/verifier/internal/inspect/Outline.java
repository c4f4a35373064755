package flyspot.verifier.internal.inspect;

import flyspot.verifier.Drawing;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A drawing as it looks on the sheet: its labels, its parts and their places. */
public final class Outline {

  private final CircFile file;
  private final LibraryFolder libraries;

  /**
   * One of Logisim's own parts.
   *
   * @param library such as {@code Gates}
   * @param kind such as {@code AND Gate}
   */
  public record Part(String library, String kind, int x, int y) {}

  public Outline(Drawing drawing) {
    file = Inside.of(drawing).file();
    libraries = Inside.of(drawing).libraries();
  }

  /**
   * In lower case, from all of the file's circuits; a pin without one counts as {@code @120:40}.
   */
  public Set<String> labels() {
    Set<String> labels = new HashSet<>();
    for (Circuit circuit : file.circuits()) {
      for (Component part : circuit.components()) {
        String label = part.label().strip().toLowerCase(Locale.ROOT);
        labels.add(label.isEmpty() ? "@" + part.at().x() + ":" + part.at().y() : label);
      }
    }
    return labels;
  }

  public String mainCircuit() {
    return file.main().name();
  }

  /** The parts of a circuit and of those that it uses, each circuit counted once. */
  public List<Part> parts(String circuit) {
    return design(circuit).components().stream()
        .filter(part -> !part.isSubcircuit())
        .map(p -> new Part(p.library().substring(1), p.name(), p.at().x(), p.at().y()))
        .toList();
  }

  /** A text that is the same for drawings that differ only in labels, captions and their offset. */
  public String canonicalForm(String circuit) {
    return CanonicalForm.of(design(circuit));
  }

  private Design design(String circuit) {
    return new Design(file.circuit(circuit).orElse(file.main()), libraries);
  }
}
