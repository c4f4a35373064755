package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * One copy of a part in the netlist, to which the part's behaviour connects itself. Ports are asked
 * for by name, and their bits are listed from the lowest. A port that the part lacks has no bits.
 */
public interface Site {
  /** The part's ports. */
  List<Port> ports();

  /** The nets at a port. */
  int[] nets(Port port);

  /** New drivers for a port. A change takes the delay, in gate delays. */
  int[] drivers(Port port, int delay);

  /** Memory of the part, low at power-on. */
  int[] cells(int count);

  /** Whether a wire or another part touches the port. */
  boolean isTouched(Port port);

  /**
   * Whether the port has no wire at all, or a wire with clashing widths. Logisim-evolution gives
   * such a port a value of no bits, which some parts tell from a floating one.
   */
  boolean isVoid(Port port);

  /** Whether the file asks for an error from gates with an open input. */
  boolean openInputsAreErrors();

  /** Adds behaviour whose outputs follow from the present inputs alone. */
  void addLogic(Part part, List<int[]> inputs, List<int[]> outputs);

  /** Adds behaviour that remembers. It runs only when one of the watched nets changes. */
  void addMemory(Part part, int[]... watched);

  /** The contents of a ROM, read once for all copies of the part. */
  RomContents contents(Supplier<RomContents> reader);

  /** The ports of one name, in the order of their indices. */
  default List<Port> ports(PortName name) {
    List<Port> named = new ArrayList<>();
    for (Port port : ports()) {
      if (port.name() == name) {
        named.add(port);
      }
    }
    return named;
  }

  default int[] input(PortName name) {
    List<Port> named = ports(name);
    return named.isEmpty() ? new int[0] : nets(named.get(0));
  }

  default List<int[]> inputs(PortName name) {
    return ports(name).stream().map(this::nets).toList();
  }

  default int[] output(PortName name, int delay) {
    return drivers(ports(name).get(0), delay);
  }

  default List<int[]> outputs(PortName name, int delay) {
    return ports(name).stream().map(port -> drivers(port, delay)).toList();
  }

  default boolean isVoid(PortName name, int index) {
    return isVoid(ports(name).get(index));
  }
}
