package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One use of a circuit in a {@link Breadboard}, with nets of its own. */
public final class Instance {
  /** The part that stands for an instance in the one above it. */
  public record Use(Instance outer, Component part) {}

  private final Sheet sheet;
  private final int[] slotOfNet;
  private final IdentityHashMap<Component, Instance> inner = new IdentityHashMap<>();
  private @Nullable Use use;

  Instance(Sheet sheet, int[] slotOfNet) {
    this.sheet = sheet;
    this.slotOfNet = slotOfNet;
  }

  public Sheet sheet() {
    return sheet;
  }

  /** What a subcircuit of this one holds; empty if it is not simulated. */
  public Optional<Instance> inside(Component part) {
    return Optional.ofNullable(inner.get(part));
  }

  /** Empty for the circuit under test. */
  public Optional<Use> use() {
    return Optional.ofNullable(use);
  }

  int slotOf(int net) {
    return slotOfNet[net];
  }

  void adopt(Component part, Instance instance) {
    inner.put(part, instance);
    instance.use = new Use(this, part);
  }
}
