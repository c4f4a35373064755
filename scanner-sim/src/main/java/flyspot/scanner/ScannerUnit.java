package flyspot.scanner;

import flyspot.kernel.Bitmap;
import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import flyspot.kernel.sim.Simulation;
import flyspot.scanner.internal.optics.Field;
import flyspot.scanner.internal.optics.Spot;
import flyspot.scanner.internal.raster.FlyingSpotScanner;
import flyspot.scanner.internal.raster.InkSearch;
import flyspot.scanner.internal.video.FrameStore;
import java.util.List;
import java.util.stream.Stream;

/** The scanner, a frame store and the detector on one clock, with a paper in the field. */
public final class ScannerUnit {
  // The search must not miss a fine line, and a cell too many costs little.
  private static final double SEARCH_THRESHOLD = 0.25;

  private final Field field;
  private final ScannerSettings settings;
  private final FlyingSpotScanner scanner;
  private final FrameStore store;
  private final Detector detector;
  private final Simulation simulation = new Simulation();
  private long clocks;

  private ScannerUnit(Field field, ScannerSettings settings, SequentialCircuit circuit) {
    this.field = field;
    this.settings = settings;
    scanner = new FlyingSpotScanner(spot(Window.FIELD, Sweep.DOWN), settings);
    store = new FrameStore(scanner, settings);
    detector = new Detector(scanner, settings.clocksPerColumn(), circuit);
    simulation.add(settings.clock(), new Parts());
  }

  /** Lays the written part of a paper in the field. */
  public static ScannerUnit of(Paper paper, ScannerSettings settings) {
    return of(paper, settings, new ExtremalStateMachine());
  }

  /** The same with another sequential circuit in the detector. */
  public static ScannerUnit of(Paper paper, ScannerSettings settings, SequentialCircuit circuit) {
    return new ScannerUnit(Field.written(paper, settings), settings, circuit);
  }

  /** Lays the whole paper in the field, margins and all. */
  public static ScannerUnit ofWhole(
      Paper paper, ScannerSettings settings, SequentialCircuit circuit) {
    return new ScannerUnit(Field.whole(paper, settings), settings, circuit);
  }

  /** Finds the ink and scans its box again, which normalizes position and size. */
  public Frame scanNormalized() {
    return scan(findInk(), Sweep.DOWN);
  }

  /** Scans the whole field and gives the square around its ink, or the field if it is blank. */
  public Window findInk() {
    return InkSearch.squareAround(overview(), 0);
  }

  /** As {@link #findInk}, but skewed so that the writing's slant becomes the same for everyone. */
  public Window findSlantedInk() {
    Bitmap overview = overview();
    return InkSearch.squareAround(overview, InkSearch.skewFor(overview));
  }

  /** Runs the hardware for one frame. */
  public Frame scan(Window window, Sweep sweep) {
    return scan(window, sweep, settings.threshold());
  }

  /** The clocks of all frames so far. */
  public long clocks() {
    return clocks;
  }

  /** What lies in the 5 cm square. */
  public Paper field() {
    return field.square();
  }

  /** The wires of scanner and detector. */
  public List<Signal> signals() {
    return Stream.concat(scanner.signals().stream(), detector.signals().stream()).toList();
  }

  /** Calls an observer now and after every later clock. */
  public void observe(Simulation.Observer observer) {
    simulation.observe(observer);
  }

  private Bitmap overview() {
    double threshold = Math.min(settings.threshold(), SEARCH_THRESHOLD + 3 * settings.noise());
    return scan(Window.FIELD, Sweep.DOWN, threshold).cells();
  }

  private Frame scan(Window window, Sweep sweep, double threshold) {
    long startClock = clocks;
    scanner.start(spot(window, sweep), threshold);
    clocks += settings.clocksPerFrame();
    simulation.runUntil(settings.clock().nanosAt(clocks));
    return new Frame(store.frame(), detector.takePoints(), window, startClock, settings);
  }

  private Spot spot(Window window, Sweep sweep) {
    return new Spot(field, window, sweep, settings, Paper::columns);
  }

  // As one part, so that the calls to the three are direct.
  private final class Parts implements Clocked {
    @Override
    public void sample() {
      scanner.sample();
      store.sample();
      detector.sample();
    }

    @Override
    public void commit() {
      scanner.commit();
      store.commit();
      detector.commit();
    }
  }
}
