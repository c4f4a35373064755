package flyspot.verifier.internal.inspect;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.verifier.Drawing;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Steps;
import flyspot.verifier.internal.builtin.Breadboard;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.builtin.Instance;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.inspect.Places.Use;
import flyspot.verifier.internal.pins.Spelling;
import flyspot.verifier.internal.pins.Tap;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.tracing.Feeders;
import flyspot.verifier.internal.tracing.WireValues;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a circuit from power-on and reads any of its wires. No run affects another. */
public final class Probe {
  /** The most letters in the values of one run. */
  public static final int MAX_LETTERS = 4_000_000;

  /** An input or output of the circuit, at "x,y". */
  public record Pin(String label, String at, int width) {}

  /**
   * What can be set and read from outside.
   *
   * @param atRest the step that leaves all inputs as the file has them. A step is a 0 or 1 for the
   *     Clock parts, and then the bits of each input, the highest first.
   * @param clock the letter of a step that is the pin named like a clock, or -1
   */
  public record Panel(
      List<Pin> inputs, List<Pin> outputs, String atRest, int clock, boolean hasClockParts) {}

  /** One bit of an output, which is given by its number. */
  public record Bit(int output, int bit) {}

  /**
   * A run, and what to read in it.
   *
   * @param shown the steps after which the wires are read, in rising order
   * @param path the subcircuits that lead to the instance that is read
   * @param places points on its wires or ports, as "x,y"
   * @param traced the outputs whose feeders are wanted, after the last step that is shown
   */
  public record Run(
      List<String> steps,
      List<Integer> shown,
      List<Use> path,
      List<String> places,
      List<Bit> traced) {}

  /**
   * The circuit after one step. A value is letters 0, 1, x and E from the highest bit, or ! if
   * widths clash, or ? if the wire's driver is not simulated.
   *
   * @param values one for each place
   * @param outputs those of the circuit under test
   * @param oscillates whether the circuit has failed to settle in this step or before it
   */
  public record Frame(List<String> values, List<String> outputs, boolean oscillates) {}

  /**
   * What feeds the traced outputs, in the instance that is read.
   *
   * @param places the numbers of those whose wire does
   * @param parts each as its kind and place, such as "AND Gate 790,230"
   * @param ports where those parts send or read a value that counts
   * @param joints where tunnels and splitters meet those wires
   */
  public record Feeding(
      List<Integer> places, List<String> parts, List<String> ports, List<String> joints) {}

  /** A frame for each step shown. */
  public record Reading(List<Frame> frames, Feeding feeding) {}

  private record Progress(List<String> steps, BuiltinSimulator simulator, boolean oscillates) {}

  private final Design design;
  private final List<Connector> inputs;
  private final List<Connector> outputs;
  private final Breadboard board;
  private final boolean isWhole;

  /** Where the last run ended, so that one more step by hand need not replay all before it. */
  private @Nullable Progress last;

  /**
   * All parts are simulated if the builtin engine knows them all. Otherwise those are that have a
   * path to the watched outputs, or to any if none is named.
   */
  public Probe(Drawing drawing, String circuit, List<Integer> watched, Duration timeLimit) {
    Design all = Inside.of(drawing).design(Optional.of(circuit), List.of());
    inputs = all.top().inputConnectors();
    outputs = all.top().outputConnectors();
    design = watched.isEmpty() ? all : all.watching(watched.stream().map(this::output).toList());
    Deadline deadline = new Deadline(timeLimit);
    try {
      Optional<Breadboard> whole = wholeBoard(design, deadline);
      isWhole = whole.isPresent();
      board = whole.orElseGet(() -> new Breadboard(Layout.of(design), deadline));
    } catch (LimitReached limit) {
      throw design.fault(String.valueOf(limit.getMessage()));
    }
  }

  public Panel panel() {
    int clock =
        IntStream.range(0, inputs.size())
            .filter(i -> inputs.get(i).width() == 1 && Spelling.isClock(inputs.get(i).label()))
            .map(i -> 1 + Bench.bitsBefore(inputs, i))
            .findFirst()
            .orElse(-1);
    return new Panel(
        pins(inputs), pins(outputs), Steps.atRest(inputs), clock, !design.clocks().isEmpty());
  }

  /** Threads take turns, since looking up a wire reorders the sheet's tables. */
  public synchronized Reading run(Run run, Duration timeLimit) {
    try {
      return read(run, new Deadline(timeLimit));
    } catch (LimitReached limit) {
      throw design.fault(String.valueOf(limit.getMessage()));
    }
  }

  private Reading read(Run run, Deadline deadline) {
    Optional<Instance> instance = instanceAt(run.path);
    List<Optional<Bus>> buses =
        run.places.stream()
            .map(Places::point)
            .map(at -> instance.flatMap(it -> it.sheet().busOn(at)))
            .toList();
    long letters =
        buses.stream().mapToLong(bus -> bus.map(it -> it.nets().length).orElse(0) + 1).sum();
    if ((letters + Bench.bitsBefore(outputs, outputs.size())) * run.shown.size() > MAX_LETTERS) {
      throw design.fault(
          Text.format("has values past the limit of %,d bits at a time", MAX_LETTERS));
    }
    Optional<WireValues> wires = instance.map(it -> new WireValues(board, isWhole, it));
    WireValues top = new WireValues(board, isWhole, board.top());
    Progress start = startOf(run, deadline);
    BuiltinSimulator simulator = start.simulator;
    List<Frame> frames = new ArrayList<>();
    boolean oscillates = start.oscillates;
    int done = start.steps.size();
    for (int shown : run.shown) {
      if (shown < done || shown >= run.steps.size()) {
        throw new BadInputException("the steps to show must be among those given, in rising order");
      }
      for (; done <= shown; done++) {
        deadline.check();
        Steps.apply(run.steps.get(done), inputs, simulator);
      }
      oscillates |= simulator.oscillated();
      frames.add(
          new Frame(
              buses.stream()
                  .map(bus -> wires.map(it -> it.of(bus, simulator)).orElse(WireValues.UNKNOWN))
                  .toList(),
              outputs.stream().map(pin -> valueOf(pin, top, simulator)).toList(),
              oscillates));
    }
    last = new Progress(List.copyOf(run.steps.subList(0, done)), simulator, oscillates);
    if (instance.isEmpty() || run.traced.isEmpty()) {
      return new Reading(frames, new Feeding(List.of(), List.of(), List.of(), List.of()));
    }
    List<Tap> traced = run.traced.stream().map(this::tapOf).toList();
    Feeders.Marks marks = Feeders.now(board, traced, simulator, deadline).in(instance.get());
    return new Reading(frames, feeding(instance.get().sheet(), buses, marks));
  }

  private Progress startOf(Run run, Deadline deadline) {
    Progress kept = last;
    // A run that fails leaves the simulator in the middle of a step.
    last = null;
    if (kept != null && !run.shown.isEmpty()) {
      int done = kept.steps.size();
      if (done <= Math.min(run.shown.get(0), run.steps.size())
          && kept.steps.equals(run.steps.subList(0, done))) {
        kept.simulator.renew(deadline);
        return kept;
      }
    }
    BuiltinSimulator simulator = board.newSimulator(deadline);
    simulator.powerOn();
    return new Progress(List.of(), simulator, false);
  }

  private static Feeding feeding(Sheet sheet, List<Optional<Bus>> buses, Feeders.Marks marks) {
    List<Port> ports =
        sheet.buses().stream().filter(marks::has).flatMap(bus -> bus.ports().stream()).toList();
    return new Feeding(
        IntStream.range(0, buses.size())
            .filter(i -> buses.get(i).filter(marks::has).isPresent())
            .boxed()
            .toList(),
        sheet.circuit().components().stream()
            .filter(marks::has)
            .map(part -> part.name() + " " + Places.text(part.at()))
            .toList(),
        ports.stream().filter(marks::has).map(Port::at).map(Places::text).toList(),
        ports.stream()
            .filter(port -> Sheet.isPassive(port.owner()))
            .map(Port::at)
            .map(Places::text)
            .toList());
  }

  /** A display has a port for each segment, the lowest bit first, and then its decimal point. */
  private String valueOf(Connector output, WireValues top, BuiltinSimulator simulator) {
    Sheet sheet = board.top().sheet();
    String value = "";
    for (Port port : sheet.portsOf(output.part())) {
      if (port.name() == PortName.IN) {
        value = top.of(sheet.busOn(port.at()), simulator) + value;
      }
    }
    return value;
  }

  /** Empty if the instance is not simulated. */
  private Optional<Instance> instanceAt(List<Use> path) {
    Optional<Instance> instance = Optional.of(board.top());
    for (Use use : path) {
      Point at = Places.point(use.at());
      instance =
          instance.flatMap(
              outer ->
                  outer.sheet().circuit().components().stream()
                      .filter(part -> part.at().equals(at) && part.name().equals(use.circuit()))
                      .findFirst()
                      .flatMap(outer::inside));
    }
    return instance;
  }

  private Connector output(int number) {
    if (number < 0 || number >= outputs.size()) {
      throw new BadInputException("the circuit has no output " + number);
    }
    return outputs.get(number);
  }

  private Tap tapOf(Bit bit) {
    Connector pin = output(bit.output);
    if (bit.bit < 0 || bit.bit >= pin.width() || !design.watched().contains(pin)) {
      throw new BadInputException(
          "bit " + bit.bit + " of output " + bit.output + " is not watched");
    }
    return new Tap(pin, bit.output, bit.bit, false);
  }

  private static List<Pin> pins(List<Connector> connectors) {
    return connectors.stream()
        .map(pin -> new Pin(pin.label().strip(), Places.text(pin.part().at()), pin.width()))
        .toList();
  }

  private static Optional<Breadboard> wholeBoard(Design design, Deadline deadline) {
    try {
      return Optional.of(new Breadboard(Layout.whole(design), deadline));
    } catch (BadInputException unknownPart) {
      return Optional.empty();
    }
  }
}
