package flyspot.verifier.internal.verilog;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Contact;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The wires of one module. Each net of the sheet is a bit of one named vector. */
final class Nets {
  /** A port, wire or register of the module. */
  static final class Vector {
    final String name;
    final int width;
    final String direction;
    boolean isRegister;

    Vector(String name, int width, String direction) {
      this.name = name;
      this.width = width;
      this.direction = direction;
    }

    String declaration() {
      String kind = isRegister ? "reg " : (direction.isEmpty() ? "wire " : "");
      return direction + kind + Names.range(width) + name + (isRegister ? " = 0" : "");
    }
  }

  private record Home(Vector vector, int bit) {}

  final List<Vector> ports = new ArrayList<>();
  final List<Vector> wires = new ArrayList<>();
  final Sheet sheet;
  private final Map<Integer, Home> homes = new HashMap<>();
  private final int[] drivers;

  /** The open pins are inputs to which the module's user connects nothing. */
  Nets(Sheet sheet, Set<Component> openPins) {
    this.sheet = sheet;
    drivers = IntStream.range(0, sheet.netCount()).map(sheet::driverCount).toArray();
    openPins.forEach(
        pin -> IntStream.of(sheet.busAt(pin.at()).nets()).forEach(net -> drivers[net]--));
  }

  /** The nets at a port, from the lowest; none if the widths there clash. */
  int[] at(Port port) {
    return sheet.busAt(port.at()).nets();
  }

  /** As on the sheet, but an open pin drives nothing, and no part minds a second driver. */
  Contact contactOf(Port port) {
    Contact contact = sheet.contactOf(port);
    boolean isOpen =
        IntStream.of(at(port))
            .allMatch(net -> drivers[net] == 0 && sheet.pull(net) == Level.FLOATING);
    return contact.isOpen() ? contact : (isOpen ? Contact.UNDRIVEN : Contact.DRIVEN);
  }

  /** Whether anything reads what the port drives, if only its own part. */
  boolean isUsed(Port port) {
    return at(port).length > 0
        && (sheet.isTouched(port.at()) || port.role() == Role.READS_AND_DRIVES);
  }

  /** What is read at a port. */
  String text(Port port) {
    return at(port).length == 0 ? port.width() + "'bz" : text(at(port));
  }

  boolean hasOneDriver(int[] nets) {
    return IntStream.of(nets)
        .allMatch(net -> drivers[net] == 1 && sheet.pull(net) == Level.FLOATING);
  }

  boolean areNameless(int[] nets) {
    return nets.length > 0
        && IntStream.of(nets).distinct().filter(net -> !homes.containsKey(net)).count()
            == nets.length;
  }

  /** Declares a vector, which becomes the home of those nets that have none. */
  Vector declare(String name, int width, String direction, int[] nets) {
    Vector vector = new Vector(name, width, direction);
    (direction.isEmpty() ? wires : ports).add(vector);
    for (int bit = 0; bit < nets.length; bit++) {
      homes.putIfAbsent(nets[bit], new Home(vector, bit));
    }
    return vector;
  }

  /** The vector that is exactly these nets. */
  Optional<Vector> vectorOf(int[] nets) {
    return Optional.ofNullable(nets.length == 0 ? null : homes.get(nets[0]))
        .map(Home::vector)
        .filter(vector -> vector.name.equals(text(nets)));
  }

  /** Statements for the pull resistors. Each driven net must have its name by now. */
  List<String> pulls() {
    return IntStream.range(0, drivers.length)
        .filter(net -> homes.containsKey(net) && Level.isDefined(sheet.pull(net)))
        .mapToObj(
            net -> {
              String bit = text(new int[] {net});
              return drivers[net] == 0
                  ? "assign " + bit + " = 1'b" + sheet.pull(net) + ";"
                  : (sheet.pull(net) == Level.HIGH ? "pullup (" : "pulldown (") + bit + ");";
            })
        .toList();
  }

  /** The nets as an expression, in as few slices as can be. */
  String text(int[] nets) {
    List<String> slices = new ArrayList<>();
    for (int top = nets.length - 1; top >= 0; ) {
      Home home = homes.get(nets[top]);
      int count = 1;
      while (count <= top && follows(nets[top - count], nets[top], count)) {
        count++;
      }
      slices.add(
          home == null
              ? undriven(nets[top], count)
              : Names.slice(home.vector.name, home.vector.width, home.bit - count + 1, count));
      top -= count;
    }
    return slices.size() == 1 ? slices.get(0) : "{" + String.join(", ", slices) + "}";
  }

  private boolean follows(int net, int top, int distance) {
    Home home = homes.get(top);
    return home == null
        ? !homes.containsKey(net) && sheet.pull(net) == sheet.pull(top)
        : new Home(home.vector, home.bit - distance).equals(homes.get(net));
  }

  private String undriven(int net, int count) {
    int level = sheet.pull(net);
    return Level.isDefined(level)
        ? Names.number(-level, count)
        : count + (level == Level.FLOATING ? "'bz" : "'bx");
  }
}
