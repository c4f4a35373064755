package flyspot.verifier.internal.ports;

import static flyspot.verifier.internal.ports.PortName.TERMINAL;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port.Role;
import java.util.List;
import java.util.Optional;

/** The catalogue of the parts whose ports are known. */
public final class PartPorts {
  private PartPorts() {}

  /**
   * The ports of one of Logisim's own parts; empty for an unknown kind. A bad setting is refused.
   */
  public static Optional<List<Port>> of(Component part) {
    PortList ports = new PortList(part);
    boolean known =
        GatePorts.list(part, ports)
            || WiringPorts.list(part, ports)
            || PlexerPorts.list(part, ports)
            || ArithmeticPorts.list(part, ports)
            || RegisterPorts.list(part, ports)
            || MemoryPorts.list(part, ports)
            || PanelPorts.list(part, ports)
            || ChipPorts.list(part, ports);
    return known ? Optional.of(ports.toList()) : Optional.empty();
  }

  /** The ports of a subcircuit that has this symbol. */
  public static List<Port> of(Component part, Symbol symbol) {
    PortList ports = new PortList(part);
    for (Symbol.Terminal terminal : symbol.terminals()) {
      Role role = terminal.pin().isOutputPin() ? Role.MAY_DRIVE : Role.READS;
      ports.add(TERMINAL, terminal.offsetIn(part), terminal.pin().width(1), role);
    }
    return ports.toList();
  }
}
