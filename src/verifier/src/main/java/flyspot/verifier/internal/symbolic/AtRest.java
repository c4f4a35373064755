package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Ints;
import flyspot.verifier.internal.circ.Component;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The levels of a circuit that has settled. Logic without loops then depends only on what is held,
 * whatever its delays, and is worked out when it is first asked for.
 */
final class AtRest extends Logic {
  private final Network network;
  private final @Nullable Bit[] levels;

  /** The levels are those of the slots that hold one; the others are ignored. */
  AtRest(Aig aig, Memories memories, Network network, @Nullable Bit[] held) {
    super(aig, memories);
    this.network = network;
    levels = new Bit[held.length];
    for (int slot = 0; slot < held.length; slot++) {
      levels[slot] = network.sourceOf[slot] == Network.NONE ? held[slot] : null;
    }
  }

  @Override
  Bit get(int slot) {
    if (levels[slot] == null) {
      workOut(slot);
    }
    return Objects.requireNonNull(levels[slot]);
  }

  @Override
  Bit before(int slot) {
    return get(slot);
  }

  @Override
  Bit promised(int driver) {
    Component owner = Objects.requireNonNull(network.elements.get(network.sourceOf[driver]).owner);
    throw new NotCompilable(
        "the ", owner.place(), " may keep its output while an input is undefined");
  }

  @Override
  void drive(int driver, Bit level) {
    levels[driver] = level;
  }

  @Override
  void store(int cell, Bit level) {
    throw new IllegalStateException("logic stores nothing");
  }

  private void workOut(int wanted) {
    Ints open = new Ints();
    open.add(wanted);
    while (!open.isEmpty()) {
      int slot = open.last();
      int depth = open.size();
      Element source = network.elements.get(network.sourceOf[slot]);
      for (int i = 0; levels[slot] == null && i < source.watched.length; i++) {
        if (levels[source.watched[i]] == null) {
          open.add(source.watched[i]);
        }
      }
      if (open.size() == depth && levels[open.removeLast()] == null) {
        source.behaviour.accept(this);
      }
    }
  }
}
