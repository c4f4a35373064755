package flyspot.verifier.internal.pins;

import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import java.util.Collection;
import java.util.Optional;

/** What a {@code Drawing} holds: the parsed file, and where its libraries are found. */
public record DrawingFile(CircFile file, LibraryFolder libraries) {
  /** The circuit of this name, or else the one that has pins with these labels. */
  public Design design(Optional<String> circuit, Collection<String> labels) {
    return design(circuit, labels, Optional.empty());
  }

  /** The same, where a circuit with the reference's name goes before others that fit as well. */
  public Design design(
      Optional<String> circuit, Collection<String> labels, Optional<String> ofReference) {
    return new Design(
        circuit
            .map(name -> PinFinder.named(file, name))
            .orElseGet(() -> PinFinder.bestFor(file, labels, ofReference)),
        libraries);
  }
}
