package flyspot.verifier.internal.parts;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One kind of part, or a family of kinds. It keeps nothing: each call is given the component. */
public interface Part {
  /**
   * A pattern of its own attributes. A fork or a later release may add one that moves a port or
   * changes what the part does, so the files of those may have no others.
   */
  default String attributes(Component part) {
    return "";
  }

  /** Where its ports lie. A setting that is not known is refused. */
  void ports(Component part, PortList ports);

  void draw(Component part, Placed placed);

  /** What it does. Without this, only Logisim itself can run it. */
  default void behave(Component part, Site site) {
    throw Parts.unknown(part);
  }

  /** Whether it is only wiring, which its sheet resolves. */
  default boolean isPassive() {
    return false;
  }

  /** The level to which a port pulls its wire while nothing drives that. */
  default int pull(Port port) {
    return Level.FLOATING;
  }

  /** The kinds that a slip of the hand may have put it in place of. */
  default List<String> relatives(Component part) {
    return List.of();
  }

  /** What a user should know when it runs in this Logisim, or else in the builtin engine. */
  default Optional<Finding> caveat(Component part, Optional<Version> logisim) {
    return Optional.empty();
  }

  /** Changes a copy of its attributes, so that every release of its program reads them alike. */
  default void spellOut(Component part, Map<String, String> attributes) {}

  /** Whether today's Logisim-evolution has its ports elsewhere than the release that saved it. */
  default boolean hasMovedPorts(Component part) {
    return false;
  }

  /** Whether it acts otherwise since Logisim-evolution 5.0. */
  default boolean changedIn5(Component part) {
    return false;
  }
}
