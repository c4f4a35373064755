package flyspot.app.labs.internal.course.faults;

import flyspot.app.labs.internal.course.faults.DetectorLogic.Gate;
import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import flyspot.scanner.Detector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A student's own four faults for lab 3, each in a drawing with a layout of its own. Faults are
 * drawn until pictures of two columns exist that expose each alone, and all at once.
 */
final class FaultsTask {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");
  private static final int ROWS = 6;

  /** All pictures of two columns, those with the least ink first. */
  private static final List<Bitmap> PICTURES =
      IntStream.range(0, 1 << (2 * ROWS))
          .mapToObj(bits -> Bitmap.of(2, ROWS, (x, y) -> (bits >> (2 * y + x) & 1) != 0))
          .sorted(Comparator.comparingInt(Bitmap::inkCount))
          .toList();

  private static final List<List<ExtremalPoint>> RIGHT_EVENTS =
      PICTURES.stream().map(Detector::detect).toList();
  // There are only a few hundred faults, and a class meets each many times.
  private static final Map<DetectorLogic, BitSet> EXPOSING = new ConcurrentHashMap<>();

  private final Task task;
  private final long layoutSeed;
  private final List<DetectorLogic> faults = new ArrayList<>();

  FaultsTask(Task task) {
    this.task = task;
    Random random = task.random();
    layoutSeed = random.nextLong();
    do {
      faults.clear();
      faults.add(fault(DetectorLogic.PLAIN, Gate::isOutput, random));
      faults.add(fault(DetectorLogic.PLAIN, gate -> !gate.isOutput(), random));
      faults.add(fault(DetectorLogic.PLAIN, gate -> true, random));
      Collections.shuffle(faults, random);
      faults.add(fault(DetectorLogic.WITH_GAP, gate -> gate.sum().equals("G"), random));
    } while (exposingAll().isEmpty()
        || NAMES.stream().anyMatch(name -> exposingOnly(name).isEmpty()));
  }

  /** The faulty drawing a, b, c or d, as the text of its file. */
  String drawing(String name) {
    return drawing(name, faults.get(NAMES.indexOf(name)));
  }

  /** The same sheet with other gates. */
  String drawing(String name, DetectorLogic logic) {
    Random layout = new Random(layoutSeed + (long) NAMES.indexOf(name) * Integer.MAX_VALUE);
    return new RailDrawing(logic, layout).file(name, task.stamp());
  }

  /** Of the pictures of two columns that expose all four, one with the least ink. */
  Bitmap pictureOfAll() {
    return PICTURES.get(exposingAll().nextSetBit(0));
  }

  Bitmap pictureOf(String name) {
    return PICTURES.get(exposingOnly(name).nextSetBit(0));
  }

  private BitSet exposingAll() {
    BitSet pictures = (BitSet) exposing(faults.get(0)).clone();
    faults.forEach(fault -> pictures.and(exposing(fault)));
    return pictures;
  }

  private BitSet exposingOnly(String name) {
    int own = NAMES.indexOf(name);
    BitSet pictures = (BitSet) exposing(faults.get(own)).clone();
    IntStream.range(0, faults.size())
        .filter(other -> other != own)
        .forEach(other -> pictures.andNot(exposing(faults.get(other))));
    return pictures;
  }

  /**
   * A fault that shows, but not on any single dot of ink, since that would leave nothing to find.
   */
  private static DetectorLogic fault(DetectorLogic right, Predicate<Gate> where, Random random) {
    List<DetectorLogic> all =
        right.gates().stream()
            .filter(where)
            .flatMap(gate -> right.faultsOf(gate).stream())
            .toList();
    Bitmap dot = Bitmap.ofRows("#");
    while (true) {
      DetectorLogic fault = all.get(random.nextInt(all.size()));
      if (Detector.detect(dot, fault.machine(), null).equals(Detector.detect(dot))
          && !exposing(fault).isEmpty()) {
        return fault;
      }
    }
  }

  private static BitSet exposing(DetectorLogic fault) {
    return EXPOSING.computeIfAbsent(
        fault,
        logic -> {
          BitSet exposing = new BitSet();
          for (int i = 0; i < PICTURES.size(); i++) {
            exposing.set(
                i,
                !Detector.detect(PICTURES.get(i), logic.machine(), null)
                    .equals(RIGHT_EVENTS.get(i)));
          }
          return exposing;
        });
  }
}
