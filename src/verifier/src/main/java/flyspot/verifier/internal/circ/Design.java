package flyspot.verifier.internal.circ;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Derived;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The circuit under test with all that it uses, checked to be safe and of bounded size. Both
 * engines start from this, and never see the rest of the file.
 */
public final class Design {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_PARTS = 50_000;
  private static final Set<String> LIBRARIES_THAT_RUN_CODE = Set.of("#TCL", "#HDL-IP", "#Soc");

  private record Size(long parts, int depth) {}

  private final Circuit top;
  private final List<Connector> watched;
  private final Map<Circuit, Size> sizes = new LinkedHashMap<>();
  private final IdentityHashMap<Component, Circuit> subcircuits = new IdentityHashMap<>();
  private final Derived derived = new Derived();

  public Design(Circuit top, LibraryFolder libraries) {
    this.top = top;
    visit(top, libraries, new ArrayDeque<>());
    watched = top.outputConnectors();
  }

  private Design(Design whole, List<Connector> watched, UnaryOperator<Circuit> change) {
    top = change.apply(whole.top);
    whole.sizes.forEach((circuit, size) -> sizes.put(change.apply(circuit), size));
    whole.subcircuits.forEach((part, circuit) -> subcircuits.put(part, change.apply(circuit)));
    this.watched = watched;
  }

  /**
   * The same design, of which only these outputs matter. The engines leave out the parts with no
   * path to them, so the other outputs keep their numbers but mean nothing.
   */
  public Design watching(Collection<Connector> outputs) {
    return new Design(this, List.copyOf(outputs), UnaryOperator.identity());
  }

  /** The same design with a changed copy of one circuit, which keeps its pins and subcircuits. */
  public Design replacing(Circuit old, Circuit changed) {
    return new Design(this, watched, circuit -> circuit.equals(old) ? changed : circuit);
  }

  public Derived derived() {
    return derived;
  }

  /** The number of parts, with each use of a subcircuit expanded. */
  public long partCount() {
    return Objects.requireNonNull(sizes.get(top)).parts;
  }

  /** The outputs that matter: all of them, unless {@link #watching} chose some. */
  public List<Connector> watched() {
    return watched;
  }

  public Circuit top() {
    return top;
  }

  public CircFile file() {
    return top.file();
  }

  /** Each circuit once, after those that it uses. */
  public List<Circuit> circuits() {
    return List.copyOf(sizes.keySet());
  }

  /** The parts of all circuits, each circuit counted once. */
  public List<Component> components() {
    return sizes.keySet().stream().flatMap(circuit -> circuit.components().stream()).toList();
  }

  /** The Clock parts at any depth. */
  public List<Component> clocks() {
    return components().stream().filter(part -> part.is("Clock")).toList();
  }

  public Circuit subcircuit(Component part) {
    return Objects.requireNonNull(subcircuits.get(part));
  }

  /** A fault of the circuit under test as a whole. */
  public BadInputException fault(String cause) {
    return new BadInputException(file().name(), "circuit '" + top.name() + "'", cause);
  }

  private Size visit(Circuit circuit, LibraryFolder libraries, Deque<Circuit> path) {
    path.push(circuit);
    long parts = circuit.components().size();
    int depth = 0;
    for (Component part : circuit.components()) {
      refuseCode(circuit, part);
      if (part.isSubcircuit()) {
        Circuit inner = libraries.subcircuit(circuit, part);
        if (path.contains(inner)) {
          throw part.fault("contains itself");
        }
        Size size = sizes.get(inner);
        if (path.size() + (size == null ? 0 : size.depth) > MAX_DEPTH) {
          throw part.fault("is nested deeper than the limit of " + MAX_DEPTH);
        }
        size = size == null ? visit(inner, libraries, path) : size;
        subcircuits.put(part, inner);
        parts += size.parts;
        depth = Math.max(depth, size.depth + 1);
      }
    }
    if (parts > MAX_PARTS) {
      throw fault("has more parts than the limit of " + MAX_PARTS + ", subcircuits included");
    }
    Size size = new Size(parts, depth);
    sizes.put(path.pop(), size);
    return size;
  }

  private static void refuseCode(Circuit user, Component part) {
    if (!part.isSubcircuit() && !part.library().startsWith("#")) {
      throw part.fault("comes from " + part.library() + "; jar libraries are never loaded");
    }
    if (LIBRARIES_THAT_RUN_CODE.contains(part.library())
        || part.is("Telnet")
        || (part.library().isEmpty() && user.file().isHdlEntity(part.name()))) {
      throw part.fault("is a TCL, HDL, SoC or network part; these are never run");
    }
  }
}
