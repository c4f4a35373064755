package flyspot.verifier.internal.ports;

import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port.Role;
import java.util.ArrayList;
import java.util.List;

/** A part's ports while they are listed. Each is numbered after those of its name before it. */
public final class PortList {
  private final Component part;
  private final Circuit circuit;
  private final List<Port> ports = new ArrayList<>();
  private final int[] counts = new int[PortName.values().length];

  public PortList(Component part, Circuit circuit) {
    this.part = part;
    this.circuit = circuit;
  }

  /** The circuit in which the part lies. */
  public Circuit circuit() {
    return circuit;
  }

  public void add(PortName name, int index, Point offset, int width, Role role) {
    ports.add(new Port(part, name, index, offset, width, role));
  }

  public void add(PortName name, Point offset, int width, Role role) {
    add(name, counts[name.ordinal()]++, offset, width, role);
  }

  public void input(PortName name, Point offset, int width) {
    add(name, offset, width, Role.READS);
  }

  public void input(PortName name, int x, int y, int width) {
    input(name, new Point(x, y), width);
  }

  /** An input of one bit. */
  public void control(PortName name, int x, int y) {
    input(name, x, y, 1);
  }

  public void output(PortName name, Point offset, int width) {
    add(name, offset, width, Role.DRIVES);
  }

  public void output(PortName name, int x, int y, int width) {
    output(name, new Point(x, y), width);
  }

  public void tristate(PortName name, Point offset, int width) {
    add(name, offset, width, Role.MAY_DRIVE);
  }

  public List<Port> toList() {
    return List.copyOf(ports);
  }
}
