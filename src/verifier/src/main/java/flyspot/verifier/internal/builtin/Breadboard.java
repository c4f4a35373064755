package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.wiring.Layout;
import java.util.ArrayList;
import java.util.List;

/** A design built for the builtin engine so that every net can be found again. */
public final class Breadboard {
  private final Layout layout;
  private final Circuitry circuitry;
  private final Instance top;

  /** Refuses a layout in which a part matters that the engine does not know. */
  public Breadboard(Layout layout, Deadline deadline) {
    this.layout = layout;
    List<Instance> built = new ArrayList<>();
    circuitry = new Circuitry(new NetlistBuilder(layout, deadline).build(built::add));
    top = built.get(0);
  }

  public Layout layout() {
    return layout;
  }

  public Instance top() {
    return top;
  }

  /** A simulator with a state of its own, which has yet to be powered on. */
  public BuiltinSimulator newSimulator(Deadline deadline) {
    return new BuiltinSimulator(circuitry, deadline);
  }
}
