package flyspot.verifier.internal.ports;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;

/**
 * A place where a part meets a wire.
 *
 * @param offset from the part's anchor, with its facing applied
 * @param width 0 fits any wire
 */
public record Port(Component owner, PortName name, int index, Point offset, int width, Role role) {
  /** What the port does to its wire. */
  public enum Role {
    READS,
    DRIVES,
    /** An output that is meant to share its wire, because it can float. */
    MAY_DRIVE,
    READS_AND_DRIVES,
    /** The port of a tunnel, splitter, pull resistor or no-connect mark. */
    PASSIVE
  }

  /** Its place on the sheet. */
  public Point at() {
    return owner.at().plus(offset);
  }

  public Port movedTo(Point place) {
    return new Port(owner, name, index, place.minus(owner.at()), width, role);
  }

  public boolean drives() {
    return role != Role.READS && role != Role.PASSIVE;
  }

  public boolean reads() {
    return role == Role.READS || role == Role.READS_AND_DRIVES;
  }
}
