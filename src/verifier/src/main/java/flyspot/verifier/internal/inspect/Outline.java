package flyspot.verifier.internal.inspect;

import flyspot.verifier.Drawing;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.finding.Place;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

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

  /** A part, with the file and the circuit in which it lies. */
  public record Used(Part part, Place place) {}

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
        .map(Outline::partOf)
        .toList();
  }

  /** Those of the {@link #parts} that have a path to an output, or are wired into such a path. */
  public List<Used> partsInUse(String circuit) {
    Layout layout = Layout.of(design(circuit));
    List<Used> used = new ArrayList<>();
    for (Circuit holder : layout.design().circuits()) {
      Sheet sheet = layout.sheetOf(holder);
      BitSet read = new BitSet();
      holder.components().stream()
          .filter(layout::matters)
          .flatMap(part -> sheet.portsOf(part).stream())
          .filter(Port::reads)
          .forEach(port -> netsAt(sheet, port).forEach(read::set));
      for (Component part : holder.components()) {
        boolean isWiring =
            Sheet.isPassive(part)
                && sheet.portsOf(part).stream().anyMatch(p -> netsAt(sheet, p).anyMatch(read::get));
        if (!part.isSubcircuit() && (isWiring || layout.matters(part))) {
          used.add(new Used(partOf(part), holder.placeOf(part)));
        }
      }
    }
    return used;
  }

  /** A text that is the same for drawings that differ only in labels, captions and their offset. */
  public String canonicalForm(String circuit) {
    return CanonicalForm.of(design(circuit));
  }

  private static IntStream netsAt(Sheet sheet, Port port) {
    return IntStream.of(sheet.busAt(port.at()).nets());
  }

  private static Part partOf(Component part) {
    return new Part(part.library().substring(1), part.name(), part.at().x(), part.at().y());
  }

  private Design design(String circuit) {
    return new Design(file.circuit(circuit).orElse(file.main()), libraries);
  }
}
