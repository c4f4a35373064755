package flyspot.app.numerals;

import flyspot.kernel.BadInputException;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.table.StateTable;
import flyspot.scanner.ExtremalStateMachine;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.SequentialCircuit;
import flyspot.verifier.Drawing;
import flyspot.verifier.DrawnMachine;
import flyspot.verifier.VerifyOptions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands between the scanner's video and the board's scanner port: delay line, state machine
 * and the counters of h, y and x. All that a drawing has of these is used, and the rest is ours.
 * For one thread at a time.
 */
public final class FrontEnd implements AutoCloseable {
  /** The length of a drawn delay line and row counter, as in {@code --spec front-end}. */
  public static final int DRAWN_COLUMN_CLOCKS = 65;

  private static final String VIDEO = "video";
  private static final StateTable TABLE = StateTable.extremalDetector();
  private static final int EVENT_BITS = TABLE.outputs().size();
  private static final int WIDEST_COUNTER = 10;

  /** The parts, in the order of the signal's way. */
  public enum Part {
    DELAY_LINE("delay line"),
    STATE_MACHINE("state machine"),
    H_COUNTER("h counter"),
    Y_COUNTER("y counter"),
    X_COUNTER("x counter");

    private final String words;

    Part(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  private static final Map<Part, String> COUNTER_PINS =
      new EnumMap<>(Map.of(Part.H_COUNTER, "h", Part.Y_COUNTER, "y", Part.X_COUNTER, "x"));

  /** What it shows during one clock. {@code events} has a bit at the ordinal of each kind. */
  record Outputs(int events, int x, int y, int h) {
    List<ExtremalPoint> points() {
      return events == 0
          ? List.of()
          : Stream.of(ExtremalPoint.Kind.values())
              .filter(kind -> (events >> kind.ordinal() & 1) == 1)
              .map(kind -> new ExtremalPoint(kind, x, y, h))
              .toList();
    }
  }

  private final @Nullable DrawnMachine machine;
  private final boolean takesVideo;

  /** The drawn counters' widths. */
  private final Map<Part, Integer> counters = new EnumMap<>(Part.class);

  private SequentialCircuit ownMachine = new ExtremalStateMachine();
  private int ownH;

  private FrontEnd(@Nullable DrawnMachine machine, boolean takesVideo, List<String> pins) {
    this.machine = machine;
    this.takesVideo = takesVideo;
    COUNTER_PINS.forEach((part, bus) -> counters.put(part, bitsOf(bus, pins).size()));
    counters.values().removeIf(width -> width == 0);
  }

  /** With nothing drawn. */
  public static FrontEnd ours() {
    return new FrontEnd(null, false, List.of());
  }

  /**
   * Loads the circuit that has the most of the pins: {@code video}, or else {@code g_prev} and
   * {@code g_cur}; the five events; and the buses {@code h}, {@code y} and {@code x}.
   *
   * @param cells the side of a frame; if that is too long for a drawn column, only the state
   *     machine is used
   */
  public static FrontEnd of(Drawing drawing, VerifyOptions options, int cells) {
    List<String> outputs = new ArrayList<>(TABLE.outputs());
    for (String bus : COUNTER_PINS.values()) {
      IntStream.range(0, WIDEST_COUNTER).forEach(bit -> outputs.add(bus + "[" + bit + "]"));
    }
    boolean wantsDetector =
        cells >= DRAWN_COLUMN_CLOCKS
            || TABLE.inputs().stream().anyMatch(options.pins()::containsKey);
    List<String> found =
        wantsDetector
            ? List.of()
            : DrawnMachine.signalsFound(drawing, signals(List.of(VIDEO), outputs), options);
    // State bits are often called y0 to y2, and are no counter.
    if (!found.contains(VIDEO) && !found.contains("y[4]")) {
      return new FrontEnd(DrawnMachine.open(drawing, TABLE, options), false, List.of());
    }

    List<String> drawn = new ArrayList<>(TABLE.outputs());
    COUNTER_PINS.values().forEach(bus -> drawn.addAll(bitsOf(bus, found)));
    StateTable fromCells = signals(TABLE.inputs(), drawn);
    boolean takesVideo =
        found.contains(VIDEO)
            || !DrawnMachine.signalsFound(drawing, fromCells, options).containsAll(TABLE.inputs());
    StateTable pins = takesVideo ? signals(List.of(VIDEO), drawn) : fromCells;
    return new FrontEnd(DrawnMachine.open(drawing, pins, options), takesVideo, drawn);
  }

  public List<Part> drawnParts() {
    return Stream.of(Part.values()).filter(this::isDrawn).toList();
  }

  public List<Part> ownParts() {
    return Stream.of(Part.values()).filter(part -> !isDrawn(part)).toList();
  }

  /** The drawing's circuit that runs. */
  public Optional<String> circuitName() {
    return Optional.ofNullable(machine).map(DrawnMachine::circuitName);
  }

  public Optional<String> engineName() {
    return Optional.ofNullable(machine).map(DrawnMachine::engineName);
  }

  /** The settings with a flyback that is long enough to fill a drawn column. */
  public ScannerSettings suit(ScannerSettings given) {
    if (!countsColumns()) {
      return given;
    }
    if (given.cells() >= DRAWN_COLUMN_CLOCKS) {
      throw new BadInputException(
          "a drawn front end takes frames of at most " + (DRAWN_COLUMN_CLOCKS - 1) + " cells");
    }
    int flyback = Math.max(given.flybackClocks(), DRAWN_COLUMN_CLOCKS - given.cells());
    return new ScannerSettings(
        given.cells(),
        given.spotCells(),
        given.noise(),
        given.threshold(),
        given.penCells(),
        flyback,
        given.clock(),
        given.seed());
  }

  @Override
  public void close() {
    if (machine != null) {
      machine.close();
    }
  }

  boolean isDrawn(Part part) {
    return switch (part) {
      case DELAY_LINE -> takesVideo;
      case STATE_MACHINE -> machine != null;
      case H_COUNTER, Y_COUNTER, X_COUNTER -> counters.containsKey(part);
    };
  }

  /**
   * A drawn column has its own length, so its clock is held in what is left of a longer flyback.
   */
  boolean isClockedIn(int row) {
    return row < DRAWN_COLUMN_CLOCKS || !countsColumns();
  }

  /** One clock of reset, which is all that tells a drawing where a frame begins. */
  void reset() {
    ownMachine = new ExtremalStateMachine();
    if (machine != null) {
      machine.reset();
    }
  }

  /** One clock, given our delay line's output and the scanner's video and counters. */
  Outputs clock(boolean previous, boolean video, int x, int y) {
    ownH = y == 0 ? 0 : ownH;
    Map<Part, Integer> counts = new EnumMap<>(Part.class);
    int events;
    if (machine == null) {
      events = ownMachine.clock(previous, video);
    } else {
      long bits = machine.clock((previous && !takesVideo ? 2 : 0) | (video ? 1 : 0));
      // The first pin is the highest bit, and each bus was listed from its bit 0.
      int pins = EVENT_BITS + counters.values().stream().mapToInt(Integer::intValue).sum();
      long rest = Long.reverse(bits) >>> (Long.SIZE - pins);
      events = (int) (rest & ((1 << EVENT_BITS) - 1));
      rest >>>= EVENT_BITS;
      for (Map.Entry<Part, Integer> counter : counters.entrySet()) {
        counts.put(counter.getKey(), (int) (rest & ((1 << counter.getValue()) - 1)));
        rest >>>= counter.getValue();
      }
    }
    Outputs outputs =
        new Outputs(
            events,
            counts.getOrDefault(Part.X_COUNTER, x),
            counts.getOrDefault(Part.Y_COUNTER, y),
            counts.getOrDefault(Part.H_COUNTER, ownH));
    int counted = 1 << ExtremalPoint.Kind.Q.ordinal() | 1 << ExtremalPoint.Kind.V.ordinal();
    ownH += (events & counted) == 0 ? 0 : 1;
    return outputs;
  }

  private boolean countsColumns() {
    return takesVideo || !counters.isEmpty();
  }

  /** A bus's pins from bit 0 up, as far as they are there. */
  private static List<String> bitsOf(String bus, List<String> pins) {
    return IntStream.range(0, WIDEST_COUNTER)
        .mapToObj(bit -> bus + "[" + bit + "]")
        .takeWhile(pins::contains)
        .toList();
  }

  private static StateTable signals(List<String> inputs, List<String> outputs) {
    return new StateTable(inputs, outputs, "any", List.of());
  }
}
