package flyspot.verifier.internal.wiring;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Surroundings.View;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The paths that a change can take without waiting for a clock: through logic, open latches, and
 * the clock and clear ports of memory parts. Only a loop of such paths can oscillate. They are
 * followed a bus at a time, so a few are found that no single bit can take.
 */
final class InstantPaths {
  /** Past this, each output of a circuit is taken to follow all of its inputs. */
  private static final int MAX_OUTPUTS_TRACED = 128;

  /** What drives a bus, and the buses that it follows. Equal only to itself. */
  private static final class Source {
    final Component part;
    final List<Bus> follows = new ArrayList<>();

    Source(Component part) {
      this.part = part;
    }
  }

  private final Design design;
  private final Function<Port, Component> pinBehind;
  private final Behaviours behaviours;
  private final Map<Circuit, Paths> paths = new HashMap<>();

  /** Each sheet comes after those that it uses. */
  InstantPaths(Design design, Collection<Sheet> sheets, Function<Port, Component> pinBehind) {
    this.design = design;
    this.pinBehind = pinBehind;
    behaviours = new Behaviours(design, View.EXACT);
    sheets.forEach(sheet -> paths.put(sheet.circuit(), new Paths(sheet)));
  }

  /** A bus of each loop of a circuit. A loop may pass through subcircuits. */
  List<Bus> loopsIn(Circuit circuit) {
    return of(circuit).loops;
  }

  boolean hasLoop() {
    return of(design.top()).hasLoop;
  }

  /** Whether the part is a subcircuit with a loop at any depth. */
  boolean holdsLoop(Component part) {
    return part.isSubcircuit() && of(design.subcircuit(part)).hasLoop;
  }

  /** Whether an arithmetic part, whose delay is long, lies on a loop or feeds one. */
  boolean hasSlowLoop() {
    Set<Circuit> slow = new HashSet<>();
    Predicate<Component> isSlow =
        part ->
            part.isSubcircuit()
                ? slow.contains(design.subcircuit(part))
                : part.library().equals("#Arithmetic");
    for (Circuit circuit : design.circuits()) {
      if (of(circuit).partsBefore(loopsIn(circuit)).stream().anyMatch(isSlow)) {
        return true;
      }
      if (circuit.components().stream().anyMatch(isSlow)) {
        slow.add(circuit);
      }
    }
    return false;
  }

  /** The parts of the top circuit with a path to the clock port of a part that matters. */
  Set<Component> clocking(Predicate<Component> matters) {
    return leadingTo(false, matters);
  }

  /** The same for a path to a loop, or to any port that changes a memory at once. */
  Set<Component> triggering(Predicate<Component> matters) {
    return leadingTo(true, matters);
  }

  private Set<Component> leadingTo(boolean anyTrigger, Predicate<Component> matters) {
    Map<Circuit, Set<Component>> found = new HashMap<>();
    for (Circuit circuit : design.circuits()) {
      Paths own = of(circuit);
      List<Bus> ends = new ArrayList<>(anyTrigger ? own.loops : List.of());
      for (Component part : circuit.components().stream().filter(matters).toList()) {
        PortTiming timing = own.timings.get(part);
        if (timing != null) {
          ends.addAll(own.busesAt(part, anyTrigger ? timing.triggers() : timing.clocks()));
        } else if (part.isSubcircuit()) {
          Set<Component> inner = Objects.requireNonNull(found.get(design.subcircuit(part)));
          ends.addAll(own.busesRead(part, port -> inner.contains(pinBehind.apply(port))));
        }
      }
      found.put(circuit, own.partsBefore(ends));
    }
    return Objects.requireNonNull(found.get(design.top()));
  }

  private Paths of(Circuit circuit) {
    return Objects.requireNonNull(paths.get(circuit));
  }

  private static <T> Set<T> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** The paths of one circuit. */
  private final class Paths {
    private final Sheet sheet;
    private final IdentityHashMap<Port, Source> sources = new IdentityHashMap<>();
    private final IdentityHashMap<Component, PortTiming> timings = new IdentityHashMap<>();
    private final IdentityHashMap<Component, Set<Component>> pinsBefore = new IdentityHashMap<>();
    private final List<Bus> loops = new ArrayList<>();
    private final boolean hasLoop;

    Paths(Sheet sheet) {
      this.sheet = sheet;
      sheet.circuit().components().forEach(this::addSources);
      findLoops();
      hasLoop =
          !loops.isEmpty()
              || sheet.circuit().components().stream().anyMatch(InstantPaths.this::holdsLoop);
    }

    private void addSources(Component part) {
      List<Port> ports = sheet.portsOf(part);
      if (ports.stream().anyMatch(p -> p.name() == PortName.CLOCK || p.name() == PortName.LEG)) {
        try {
          Behaviour behaviour = behaviours.of(sheet, part);
          timings.put(
              part, behaviour.derived().get(PortTiming.class, () -> new PortTiming(behaviour)));
        } catch (BadInputException unknown) {
          // Each of its outputs may then follow any input.
        }
      }
      PortTiming timing = timings.get(part);
      Paths inner = part.isSubcircuit() ? of(design.subcircuit(part)) : null;
      boolean isTraced =
          inner != null && ports.stream().filter(Port::drives).count() <= MAX_OUTPUTS_TRACED;
      Source whole = new Source(part);
      whole.follows.addAll(busesRead(part, port -> true));
      for (int place = 0; place < ports.size(); place++) {
        Port port = ports.get(place);
        if (!port.drives()) {
          continue;
        }
        Source source = timing != null || isTraced ? new Source(part) : whole;
        if (timing != null) {
          source.follows.addAll(busesAt(part, timing.followedBy(place)));
        } else if (inner != null && isTraced) {
          Set<Component> before = inner.pinsBefore(pinBehind.apply(port));
          source.follows.addAll(busesRead(part, input -> before.contains(pinBehind.apply(input))));
        }
        sources.put(port, source);
      }
    }

    private Set<Component> pinsBefore(Component output) {
      return pinsBefore.computeIfAbsent(
          output,
          unused -> {
            Set<Component> pins = identitySet();
            partsBefore(busesRead(output, port -> true)).stream()
                .filter(part -> part.is("Pin"))
                .forEach(pins::add);
            return pins;
          });
    }

    private List<Bus> busesRead(Component part, Predicate<Port> counts) {
      return sheet.portsOf(part).stream()
          .filter(port -> port.reads() && counts.test(port))
          .map(port -> sheet.busAt(port.at()))
          .toList();
    }

    private List<Bus> busesAt(Component part, BitSet places) {
      return places.stream().mapToObj(at -> sheet.busAt(sheet.portsOf(part).get(at).at())).toList();
    }

    /** A node is a bus or a source, and the two take turns along a path. */
    private Iterator<?> before(Object node) {
      if (node instanceof Source source) {
        return source.follows.iterator();
      }
      List<Source> drivers = new ArrayList<>();
      for (int net : ((Bus) node).nets()) {
        sheet.driversOf(net).forEach(port -> drivers.add(sources.get(port)));
      }
      return drivers.iterator();
    }

    private Set<Component> partsBefore(List<Bus> ends) {
      Set<Component> parts = identitySet();
      Set<Object> seen = identitySet();
      Deque<Object> open = new ArrayDeque<>(ends);
      while (!open.isEmpty()) {
        Object node = open.remove();
        if (seen.add(node)) {
          before(node).forEachRemaining(open::add);
          if (node instanceof Source source) {
            parts.add(source.part);
          }
        }
      }
      return parts;
    }

    /** Goes depth first. A step to a node of the present path closes a loop. */
    private void findLoops() {
      IdentityHashMap<Object, Iterator<?>> onPath = new IdentityHashMap<>();
      Set<Object> seen = identitySet();
      Deque<Object> path = new ArrayDeque<>();
      Iterator<Bus> starts = sheet.buses().iterator();
      while (starts.hasNext() || !path.isEmpty()) {
        Iterator<?> steps =
            path.isEmpty() ? starts : Objects.requireNonNull(onPath.get(path.peek()));
        if (!steps.hasNext()) {
          onPath.remove(path.pop());
          continue;
        }
        Object next = steps.next();
        if (seen.add(next)) {
          path.push(next);
          onPath.put(next, before(next));
        } else if (onPath.containsKey(next)) {
          loops.add(next instanceof Bus bus ? bus : (Bus) path.element());
        }
      }
    }
  }
}
