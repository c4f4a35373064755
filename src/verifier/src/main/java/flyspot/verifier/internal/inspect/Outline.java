package flyspot.verifier.internal.inspect;

import flyspot.kernel.BadInputException;
import flyspot.verifier.Drawing;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.finding.Place;
import flyspot.verifier.internal.pins.PinChoices;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
   * In lower case, those of the pins, buttons and displays of the circuit that is named, or else of
   * the one that has the signals under their own or the chosen labels. A pin without one counts as
   * {@code @120:40}.
   */
  public Set<String> labels(
      Optional<String> circuit, Collection<String> signals, Map<String, String> chosen) {
    Set<String> wanted = new HashSet<>(signals);
    signals.forEach(signal -> wanted.add(PinChoices.labelOf(signal, chosen)));
    List<Circuit> circuits;
    try {
      circuits =
          List.of(
              circuit
                  .flatMap(file::circuit)
                  .orElseGet(() -> PinFinder.bestFor(file, wanted, Optional.empty())));
    } catch (BadInputException severalFit) {
      circuits = file.circuits();
    }
    return circuits.stream()
        .flatMap(
            own -> Stream.concat(own.inputConnectors().stream(), own.outputConnectors().stream()))
        .map(pin -> PinFinder.nameOf(pin).toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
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
