package flyspot.app.labs.internal.course.scanner;

import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.sim.Frequency;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.picture.PictureFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pictures and numbers of lab 1, and what the scanner makes of them. */
final class ScannerTask {
  private static final String RING = "ring.png";
  private static final String EIGHT = "eight.png";
  private static final String RAGGED = "ragged.png";

  static final List<String> PICTURES = List.of(RING, EIGHT, RAGGED);

  private static final ScannerSettings USUAL = ScannerSettings.DEFAULT.withCells(32);
  private static final ScannerSettings NOISY = USUAL.withNoise(0.08);
  private static final String CLEAN_RING = "QWUR";
  private static final int SEEDS = 5;
  private static final int PLAIN_SMALLEST_SIZE = 15;
  private static final List<Integer> KILOHERTZ = List.of(125, 200, 250, 400, 625, 800);

  private final Function<String, byte[]> pictures;
  private final Map<String, Paper> papers = new ConcurrentHashMap<>();
  private final int cells;
  private final int flyback;
  private final int kilohertz;
  private final int ringFlyback;

  private ScannerTask(
      Function<String, byte[]> pictures, int cells, int flyback, int kilohertz, int ringFlyback) {
    this.pictures = pictures;
    this.cells = cells;
    this.flyback = flyback;
    this.kilohertz = kilohertz;
    this.ringFlyback = ringFlyback;
  }

  /** The task of the plain handout, with its pictures by their names. */
  static ScannerTask plain(Function<String, byte[]> pictures) {
    return new ScannerTask(pictures, 40, 6, 500, USUAL.flybackClocks());
  }

  /** A student's own. Pictures are drawn until the lab's questions have fair answers on them. */
  static ScannerTask of(Task task) {
    Random random = task.random();
    Map<String, byte[]> drawn = new HashMap<>();
    ScannerTask own =
        new ScannerTask(
            name -> Objects.requireNonNull(drawn.get(name)),
            41 + random.nextInt(50),
            2 + random.nextInt(20),
            KILOHERTZ.get(random.nextInt(KILOHERTZ.size())),
            5 + random.nextInt(30));
    for (String name : PICTURES) {
      do {
        drawn.put(
            name,
            switch (name) {
              case RING -> RingPictures.ring(random);
              case EIGHT -> RingPictures.eight(random);
              default -> RingPictures.ragged(random);
            });
        own.papers.remove(name);
      } while (!own.isFair(name));
    }
    return own;
  }

  byte[] picture(String name) {
    return pictures.apply(name);
  }

  /** For the handout. */
  Map<String, Integer> blanks() {
    return Map.of(
        "cells", cells, "flyback", flyback, "kilohertz", kilohertz, "ringFlyback", ringFlyback);
  }

  /** The frame whose clocks and time are asked for. */
  ScannerSettings timedFrame() {
    return usualWith(cells, flyback, new Frequency(1000L * kilohertz));
  }

  double firstLeftEndMicros() {
    Frame frame = scan(RING, usualWith(USUAL.cells(), ringFlyback, USUAL.clock()));
    return (double) frame.startClock() + frame.clockOf(frame.points().get(0));
  }

  /**
   * The first size that shows both holes of the 8, or 0. One piece with two holes has Q - U = -1.
   */
  int smallestSize() {
    return IntStream.rangeClosed(8, 64)
        .filter(
            size -> {
              String order = order(EIGHT, USUAL.withCells(size));
              return order.replace("U", "").length() - order.replace("Q", "").length() == -1;
            })
        .findFirst()
        .orElse(0);
  }

  /** The points of the ragged ring under the handout's small spot. */
  int raggedPoints() {
    return order(RAGGED, USUAL.withSpotCells(0.5)).length();
  }

  /** The points of the ring with the handout's strong noise and low threshold. */
  int noisyPoints() {
    return order(RING, USUAL.withNoise(0.15).withThreshold(0.2)).length();
  }

  Optional<String> faultOfSpot(double spotCells) {
    return fault(RAGGED, USUAL.withSpotCells(spotCells), 1);
  }

  Optional<String> faultOfThreshold(double threshold) {
    return fault(RING, NOISY.withThreshold(threshold), SEEDS);
  }

  private boolean isFair(String picture) {
    return switch (picture) {
      case RING ->
          order(RING, USUAL).equals(CLEAN_RING)
              && faultOfThreshold(0.45).isPresent()
              && allWork(this::faultOfThreshold, 0.6, 0.65);
      case EIGHT -> {
        int size = smallestSize();
        yield size > 9 && size <= 32 && size != PLAIN_SMALLEST_SIZE;
      }
      default -> faultOfSpot(1).isPresent() && allWork(this::faultOfSpot, 3, 3.5);
    };
  }

  private static boolean allWork(DoubleFunction<Optional<String>> fault, double... settings) {
    return DoubleStream.of(settings).allMatch(setting -> fault.apply(setting).isEmpty());
  }

  private Optional<String> fault(String picture, ScannerSettings settings, int seeds) {
    for (int seed = 1; seed <= seeds; seed++) {
      String order = order(picture, settings.withSeed(seed));
      if (!order.equals(CLEAN_RING)) {
        return Optional.of(
            "with seed "
                + seed
                + ", "
                + picture
                + " gives "
                + order.length()
                + " points, not Q W U R");
      }
    }
    return Optional.empty();
  }

  /** The letters of the extremal points, without the lower edges. */
  private String order(String picture, ScannerSettings settings) {
    return scan(picture, settings).points().stream()
        .map(ExtremalPoint::kind)
        .filter(kind -> kind != ExtremalPoint.Kind.V)
        .map(Enum::name)
        .collect(Collectors.joining());
  }

  private static ScannerSettings usualWith(int cells, int flyback, Frequency clock) {
    return new ScannerSettings(
        cells,
        USUAL.spotCells(),
        USUAL.noise(),
        USUAL.threshold(),
        USUAL.penCells(),
        flyback,
        clock,
        USUAL.seed());
  }

  private Frame scan(String picture, ScannerSettings settings) {
    Paper paper =
        papers.computeIfAbsent(
            picture, name -> PictureFiles.read(name, picture(name)).get(0).paper());
    return ScannerUnit.of(paper, settings).scanNormalized();
  }
}
