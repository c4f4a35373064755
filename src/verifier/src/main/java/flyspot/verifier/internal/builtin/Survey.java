package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.builtin.Port.Role;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.List;
import java.util.function.Supplier;

/** The site of a part's first run, which only notes where its ports lie. */
final class Survey implements Site {
  private final Component part;
  private final List<Port> ports;

  Survey(Component part, List<Port> ports) {
    this.part = part;
    this.ports = ports;
  }

  int[] port(Point offset, int width, Role role) {
    ports.add(new Port(part, part.at().plus(offset.x(), offset.y()), width, role));
    return new int[width];
  }

  @Override
  public int[] input(Point at, int width) {
    return port(at, width, Role.READS);
  }

  @Override
  public int[] output(Point at, int width, int delay) {
    return port(at, width, Role.DRIVES);
  }

  @Override
  public int[] tristateOutput(Point at, int width, int delay) {
    return port(at, width, Role.MAY_DRIVE);
  }

  @Override
  public int[] cells(int count) {
    return new int[count];
  }

  @Override
  public boolean isTouched(Point at) {
    return false;
  }

  @Override
  public boolean isVoid(Point at) {
    return false;
  }

  @Override
  public boolean openInputsAreErrors() {
    return false;
  }

  @Override
  public void addLogic(Part logic, List<int[]> inputs, List<int[]> outputs) {}

  @Override
  public void addMemory(Part memory, int[]... watched) {}

  @Override
  public RomContents contents(Supplier<RomContents> reader) {
    return reader.get();
  }
}
