package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;

/**
 * Decides which ink at a line's tip is its head. The less an arrow is expected there, the clearer
 * the head must be. Sizes are shares of the typical figure's.
 */
final class HeadFinder {
  private static final double LARGEST = 0.9;
  static final double LARGEST_ROUGH = 0.36;
  static final double LARGEST_PROMPT = 0.6;
  private static final double LARGE_OF_SHAFT = 1.2;
  private static final double LARGE_BARB_OF_SHAFT = 0.7;
  private static final double SLACK = 0.035;
  private static final double LEAST_CURL = 0.043;
  private static final double LEAST_LONE_BARB = 0.08;
  private static final double LEAST_IN_CIRCUIT = 0.2;
  private static final double JOINING_GAP = 0.2;

  /** A head is most often drawn within so many strokes after its line. */
  private static final int PROMPT_STROKES = 3;

  private final Layout layout;
  private final Set<Integer> writing;

  HeadFinder(Layout layout, Set<Integer> writing) {
    this.layout = layout;
    this.writing = writing;
  }

  /** The head that was drawn in one stroke with the line. A pen's hook is short or lies on it. */
  Optional<Head> ofCurl(Shaft shaft) {
    if (shaft.end.curl.isEmpty()) {
      return Optional.empty();
    }
    return judge(shaft.end.curl, shaft, true)
        .filter(head -> !isEndOfZigzag(head, shaft))
        .filter(head -> share(head) > (head.side() == 0 ? LEAST_CURL : LEAST_LONE_BARB));
  }

  /** A zigzag turns before its last bends too, or the pen goes on to end ahead of them. */
  private static boolean isEndOfZigzag(Head head, Shaft shaft) {
    double heading = Outlines.headingDegrees(shaft.behindTip(2 * head.size()), shaft.tip());
    boolean endsAhead =
        Paths.seen(Paths.last(shaft.end.curl), shaft.tip(), heading).x() > head.size() / 3;
    return shaft.zigzagsBeforeTip(2 * head.size()) || (endsAhead && !head.grade().isClear());
  }

  Optional<Head> of(Scrap scrap, Shaft shaft) {
    if (scrap.size() > 2 * shaft.length()) {
      return Optional.empty();
    }
    boolean prompt = isPrompt(scrap, shaft);
    boolean isLetter = writing.contains(scrap.stroke()) && !prompt;
    return judge(scrap.path(), shaft, prompt)
        .filter(head -> !isLetter || head.grade().isClear())
        .filter(head -> share(head) < LARGEST_ROUGH || !joinsFigures(scrap));
  }

  /**
   * Gives a line its heads. Few lines have two, so the worse one must be clear.
   *
   * @param nearTip finds the free ink at a line's tip
   */
  void attach(Shaft shaft, Function<Shaft, List<Scrap>> nearTip) {
    for (int end = 0; end < 2; end++) {
      findAtTip(
          shaft,
          nearTip.apply(shaft).stream().filter(s -> !shaft.start.headInk.contains(s)).toList());
      shaft.flip();
    }
    if (merit(shaft.start, shaft) > merit(shaft.end, shaft)) {
      shaft.flip();
    }
    Head worse = shaft.start.head;
    Head better = shaft.end.head;
    if (worse != null && better != null && !areAlike(worse, better)) {
      shaft.start.head = null;
      shaft.start.headInk = List.of();
    }
    shaft.takeHeads();
  }

  private static boolean areAlike(Head worse, Head better) {
    return worse.grade().isClear()
        && worse.size() > better.size() / 2
        && better.size() > worse.size() / 2;
  }

  private static double merit(Shaft.End end, Shaft shaft) {
    if (end.head == null) {
      return 0;
    }
    boolean prompt = end.headInk.stream().anyMatch(scrap -> delay(scrap, shaft) <= 1);
    return 1
        + (end.head.grade().isClear() ? 2 : 0)
        + (prompt ? 2 : 0)
        + end.head.size() / (end.head.size() + shaft.length());
  }

  private void findAtTip(Shaft shaft, List<Scrap> nearby) {
    List<Head> heads = new ArrayList<>(ofCurl(shaft).stream().toList());
    List<Scrap> scraps = new ArrayList<>();
    List<Point> points = new ArrayList<>(heads.isEmpty() ? List.of() : shaft.end.curl);
    // What was drawn with the line comes first: once that is a whole head, the rest is another's.
    List<Scrap> inOrder =
        nearby.stream().sorted(Comparator.comparingInt(scrap -> delay(scrap, shaft))).toList();
    for (Scrap scrap : inOrder) {
      Optional<Head> head = of(scrap, shaft);
      if (head.isPresent() && !isWhole(heads)) {
        heads.add(head.get());
        scraps.add(scrap);
        points.addAll(scrap.path());
      }
    }
    if (heads.isEmpty()) {
      return;
    }
    Head best = heads.stream().max(Comparator.comparing(Head::grade)).orElseThrow();
    Head.Grade grade = best.grade();
    if (isPairOfBarbs(heads) && !grade.isClear()) {
      grade =
          heads.stream().allMatch(h -> h.grade() == Head.Grade.BARB)
              ? Head.Grade.SHARP
              : Head.Grade.CLEAR;
    }
    Head head = new Head(grade, best.apex(), Paths.size(Outlines.box(points)), 0);
    if (isBelieved(head, shaft)) {
      Hull hull = Hull.of(points);
      for (Scrap scrap : nearby) {
        boolean fills = scrap.path().stream().allMatch(p -> hull.distanceTo(p) < head.size() / 4);
        if (fills
            && !scraps.contains(scrap)
            && delay(scrap, shaft) <= PROMPT_STROKES + scraps.size()) {
          scraps.add(scrap);
        }
      }
      shaft.end.head = head;
      shaft.end.headInk = scraps;
    }
  }

  /** How many strokes after the line's ink a scrap was drawn. Earlier strokes count double. */
  static int delay(Scrap scrap, Shaft shaft) {
    return shaft.scraps.stream()
        .mapToInt(part -> scrap.stroke() - part.stroke())
        .map(later -> later < 0 ? 1 - 2 * later : later)
        .min()
        .orElseThrow();
  }

  static boolean isPrompt(Scrap scrap, Shaft shaft) {
    return delay(scrap, shaft) <= PROMPT_STROKES;
  }

  private Optional<Head> judge(List<Point> path, Shaft shaft, boolean prompt) {
    return Head.of(path, shaft, SLACK * layout.typicalSize)
        .filter(head -> fitsInSize(head, shaft, prompt));
  }

  /** A large head must be clear or drawn with its line, and shorter than that. */
  private boolean fitsInSize(Head head, Shaft shaft, boolean prompt) {
    if (share(head) < LARGEST_ROUGH) {
      return true;
    }
    boolean isGood = head.grade().isClear() || (prompt && head.grade() == Head.Grade.BARB);
    double largest = layout.nodes.isEmpty() ? Double.MAX_VALUE : LARGEST;
    double limit = isGood ? largest : prompt ? LARGEST_PROMPT : 0;
    return share(head) < limit
        && head.size() < (head.side() == 0 ? LARGE_OF_SHAFT : LARGE_BARB_OF_SHAFT) * shaft.length();
  }

  private static boolean isWhole(List<Head> heads) {
    return isPairOfBarbs(heads) || heads.stream().anyMatch(h -> h.grade().isClear());
  }

  private static boolean isPairOfBarbs(List<Head> heads) {
    return heads.stream().anyMatch(h -> h.side() > 0) && heads.stream().anyMatch(h -> h.side() < 0);
  }

  private boolean isBelieved(Head head, Shaft shaft) {
    if (layout.isCircuit) {
      // Wires end in dots, forks, letters and inverters.
      return head.grade() == Head.Grade.SHARP && share(head) > LEAST_IN_CIRCUIT;
    }
    return head.grade() != Head.Grade.ROUGH
        || layout.figureAt(head.apex(), 2 * JOINING_GAP).isPresent()
        || layout.figureAt(shaft.path.get(0), JOINING_GAP).isPresent();
  }

  private boolean joinsFigures(Scrap scrap) {
    OptionalInt from = layout.figureAt(scrap.path().get(0), JOINING_GAP / 2);
    OptionalInt to = layout.figureAt(Paths.last(scrap.path()), JOINING_GAP / 2);
    return from.isPresent() && to.isPresent() && !from.equals(to);
  }

  private double share(Head head) {
    return head.size() / layout.typicalSize;
  }
}
