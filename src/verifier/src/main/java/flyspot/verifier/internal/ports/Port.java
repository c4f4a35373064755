package flyspot.verifier.internal.ports;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * A place where a part meets a wire.
 *
 * @param offset from the part's anchor, with its facing applied
 * @param width or {@link #ANY_WIDTH}, which fits any wire
 */
public record Port(Component owner, PortName name, int index, Point offset, int width, Role role) {
  public static final int ANY_WIDTH = 0;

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

  /** The ports of one name, in the order of their indices. */
  public static List<Port> named(List<Port> ports, PortName name) {
    List<Port> named = new ArrayList<>();
    for (Port port : ports) {
      if (port.name == name) {
        named.add(port);
      }
    }
    return named;
  }

  /** Its place in the list of its part's ports. */
  public int placeIn(List<Port> ports) {
    int place = 0;
    while (ports.get(place).name != name || ports.get(place).index != index) {
      place++;
    }
    return place;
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
