package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.circ.Component;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A piece of behaviour. */
final class Element {
  /** Within one instant, elements run in this order. */
  enum Kind {
    /** Gives a net the level of its drivers together, at once. */
    JUNCTION,
    /** Stores cells. It may also read what it does not watch. */
    MEMORY,
    /** Drives slots by what it watches alone, which may be cells. */
    LOGIC
  }

  /** The part, for messages; null for a wire. */
  final @Nullable Component owner;

  final Kind kind;

  /** The slots whose changes make it run. */
  final int[] watched;

  /** The slots that it drives, or the cells that it stores. */
  final int[] drivers;

  final Consumer<Logic> behaviour;

  Element(
      @Nullable Component owner,
      Kind kind,
      int[] watched,
      int[] drivers,
      Consumer<Logic> behaviour) {
    this.owner = owner;
    this.kind = kind;
    this.watched = watched;
    this.drivers = drivers;
    this.behaviour = behaviour;
  }
}
