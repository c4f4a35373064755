package flyspot.verifier.internal.pins;

import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.wiring.Layout;
import java.util.List;
import java.util.Optional;

/** When a label such as CP or clk1, which may mean something else, names the clock. */
final class Controls {
  private Controls() {}

  /** The only input with such a label, if it acts on a memory and there is no Clock part. */
  static Optional<Connector> rareClock(Design design, List<Connector> inputs) {
    List<Connector> found =
        inputs.stream()
            .filter(pin -> pin.width() == 1 && Spelling.isRareClock(PinFinder.nameOf(pin)))
            .toList();
    return found.size() == 1
            && design.clocks().isEmpty()
            && Layout.of(design).triggering().contains(found.get(0).part())
        ? Optional.of(found.get(0))
        : Optional.empty();
  }
}
