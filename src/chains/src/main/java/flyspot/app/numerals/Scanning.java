package flyspot.app.numerals;

import flyspot.board.Scan;
import flyspot.board.Waveform;
import flyspot.kernel.ExtremalPoint;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.Sweep;
import flyspot.scanner.Window;
import flyspot.scanner.internal.ink.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scanner with a paper in it, wired to a front end. Both run on the scanner's clock. */
final class Scanning {
  /** The words of {@code SCAN_START} are the sweeps in their order, and then this. */
  static final int SEARCH = Sweep.values().length;

  private final Paper paper;
  private final FrontEnd frontEnd;
  private final ScannerSettings settings;
  private final ScannerUnit unit;
  private final LongSupplier previous;
  private final LongSupplier video;
  private final @Nullable ScanWaves waves;
  private final List<MachineScan> scans = new ArrayList<>();

  /** Unless a drawing or a waveform needs each clock, the scanner's own detector is quicker. */
  private final boolean isFollowed;

  /** What the front end has reported in this scan, by the clock that latches it. */
  private final NavigableMap<Integer, List<ExtremalPoint>> found = new TreeMap<>();

  private Window box = Window.FIELD;
  private long startNanos;
  private int edge;

  Scanning(Paper paper, ScannerSettings given, FrontEnd frontEnd, @Nullable Waveform waveform) {
    this.paper = paper;
    this.frontEnd = frontEnd;
    settings = frontEnd.suit(given);
    unit = ScannerUnit.of(paper, settings);
    previous = wire("detector.g_prev");
    video = wire("scanner.video");
    waves = waveform == null ? null : new ScanWaves(waveform, unit.signals(), frontEnd);
    isFollowed = waves != null || !frontEnd.drawnParts().isEmpty();
    if (isFollowed) {
      unit.observe(
          nanos -> {
            if (nanos > 0) {
              showCell();
            }
          });
    }
  }

  /** Carries out a word that was written to {@code SCAN_START} at a time. */
  Scan start(int command, long nanos) {
    if (command > SEARCH) {
      return new Scan(List.of(), 0);
    }
    startNanos = nanos;
    edge = 0;
    found.clear();
    frontEnd.reset();
    if (waves != null) {
      waves.start(
          command == SEARCH ? "search" : Sweep.values()[command].name().toLowerCase(Locale.ROOT),
          nanos,
          nanosAt(1));
    }

    List<Scan.Event> events = List.of();
    if (command == SEARCH) {
      box = unit.findSlantedInk();
    } else {
      scans.add(scan(Sweep.values()[command]));
      events = events(0);
    }
    return new Scan(events, settings.clock().nanosAt(settings.clocksPerFrame()));
  }

  List<MachineScan> scans() {
    return scans;
  }

  private MachineScan scan(Sweep sweep) {
    Frame ours = unit.scan(box, sweep);
    Map<Integer, List<ExtremalPoint>> expected =
        ours.points().stream().collect(Collectors.groupingBy(ours::clockOf));
    if (!isFollowed) {
      found.putAll(expected);
    }
    List<Integer> differing =
        Stream.concat(expected.keySet().stream(), found.keySet().stream())
            .filter(clock -> !Objects.equals(expected.get(clock), found.get(clock)))
            .sorted()
            .toList();
    if (waves != null) {
      differing.forEach(clock -> waves.differs(nanosAt(clock - 1), nanosAt(clock)));
    }
    List<Scan.Event> events = events(startNanos);
    List<ExtremalPoint> points = events.stream().map(Scan.Event::point).toList();
    return new MachineScan(
        sweep,
        startNanos,
        nanosAt(settings.clocksPerFrame()),
        new Frame(ours.cells(), points, box, ours.startClock(), settings),
        events,
        differing.stream()
            .findFirst()
            .map(clock -> difference(sweep, clock, expected.getOrDefault(clock, List.of()))));
  }

  /** Edge 1 brings a frame's first cell, and the edge after a cell latches its events. */
  private void showCell() {
    int x = edge / settings.clocksPerColumn();
    int y = edge % settings.clocksPerColumn();
    edge++;
    if (waves != null) {
      waves.scanner(nanosAt(edge));
    }
    if (edge == settings.clocksPerFrame() || !frontEnd.isClockedIn(y)) {
      return;
    }
    boolean left = previous.getAsLong() == 1;
    boolean ink = video.getAsLong() == 1;
    FrontEnd.Outputs outputs = frontEnd.clock(left, ink, x, y);
    if (outputs.events() != 0) {
      found.put(edge + 1, outputs.points());
    }
    if (waves != null) {
      waves.circuit(nanosAt(edge), nanosAt(edge + 1), left, ink, outputs);
    }
  }

  private List<Scan.Event> events(long originNanos) {
    List<Scan.Event> events = new ArrayList<>();
    found.forEach(
        (clock, points) ->
            points.forEach(
                point ->
                    events.add(
                        new Scan.Event(originNanos + settings.clock().nanosAt(clock), point))));
    return events;
  }

  private MachineScan.Difference difference(Sweep sweep, int clock, List<ExtremalPoint> expected) {
    int column = (clock - 2) / settings.clocksPerColumn();
    int row = (clock - 2) % settings.clocksPerColumn();
    double line = (column + 0.5) / settings.cells();
    double along = (Math.min(row, settings.cells()) + 0.5) / settings.cells();
    along = sweep == Sweep.UP || sweep == Sweep.LEFT ? 1 - along : along;
    boolean alongRows = sweep == Sweep.RIGHT || sweep == Sweep.LEFT;
    double top = box.top() + box.height() * (alongRows ? line : along);
    double left =
        box.left()
            + box.width() * (alongRows ? along : line)
            + box.skew() * (top - Window.FIELD_MICROMETRES / 2.0);

    // The field holds a scaled copy of the paper, whose lines may have been widened on all sides.
    Paper field = unit.field();
    Paper.Box copy = field.inkBox().orElse(new Paper.Box(0, 0, 1, 1));
    Paper.Box ink = paper.inkBox().orElse(copy);
    double widening =
        Math.max(0, settings.penCells() * ink.extent() / settings.cells() - Pen.lineWidth(paper));
    double scale = (ink.extent() + widening) / copy.extent();
    double pixels = field.width() / (double) Window.FIELD_MICROMETRES;
    return new MachineScan.Difference(
        sweep,
        column,
        row,
        nanosAt(clock - 1),
        expected,
        found.getOrDefault(clock, List.of()),
        0.5 + scale * (left * pixels - (copy.left() + copy.right()) / 2.0) / ink.width(),
        0.5 + scale * (top * pixels - (copy.top() + copy.bottom()) / 2.0) / ink.height());
  }

  private long nanosAt(int clock) {
    return startNanos + settings.clock().nanosAt(clock);
  }

  private LongSupplier wire(String name) {
    return unit.signals().stream()
        .filter(signal -> signal.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }
}
