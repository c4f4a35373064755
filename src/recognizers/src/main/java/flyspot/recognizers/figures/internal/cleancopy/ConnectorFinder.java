package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Ink;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds the connectors in the ink that the figures left: chains lines end to end, gives them the
 * heads at their tips, and keeps those that join a figure or are too long for writing. All
 * distances are shares of the size of the page's typical figure.
 */
final class ConnectorFinder {
  static final double JOINING_GAP = 0.2;
  private static final double TOUCHING_GAP = 0.05;
  private static final double CHAINING_GAP = 0.1;
  private static final double LEAST_LENGTH = 0.06;
  private static final double LEAST_HALF_JOINED = 0.4;
  private static final double LEAST_TOUCHING = 0.22;
  private static final double LEAST_ARROW = 0.12;
  private static final double LEAST_WINDING = 0.4;
  private static final double MOST_SHORT_WINDING = 1.35;
  private static final double REACH_OF_LENGTH = 0.7;
  private static final double LEAST_UNJOINED = 0.8;
  private static final double LARGEST_LETTER = 1.3;
  private static final double MOST_CHAINING_TURN_DEGREES = 110;
  private static final double MOST_LONG_TURN_DEGREES = 135;

  /** Heads and further parts are looked for this many strokes before and after a line. */
  private static final int NEARBY_STROKES = 150;

  /** In a tangle only so many are tried, since each is also tried on all the others. */
  private static final int MOST_AT_TIP = 16;

  private final Layout layout;
  private final double typicalSize;
  private final Set<Integer> writing;
  private final HeadFinder heads;
  private final List<Scrap> scraps = new ArrayList<>();
  private final NavigableMap<Integer, List<Scrap>> scrapsByStroke = new TreeMap<>();
  private final Set<InkSpan> taken = new HashSet<>();

  /** Ink that lies in or on a figure. It can be a head, but no line. */
  private final Set<InkSpan> onFigures = new HashSet<>();

  /** The strokes of writing are given by their numbers. */
  ConnectorFinder(Layout layout, Set<Integer> writing, Ink ink) {
    this.layout = layout;
    this.writing = writing;
    typicalSize = layout.typicalSize;
    heads = new HeadFinder(layout, writing);
    List<InkSpan> used = layout.nodes.stream().flatMap(node -> node.ink().stream()).toList();
    for (InkSpan span : Spans.minus(Spans.all(ink), used)) {
      Scrap scrap = Scrap.of(span, ink);
      if (!layout.isInFigure(scrap) && !layout.isBesideGate(scrap)) {
        scraps.add(scrap);
      }
    }
    for (Node node : layout.nodes) {
      for (InkSpan span : node.extra()) {
        if (span.share() == 1) {
          scraps.add(Scrap.of(span, ink));
          onFigures.add(span);
        }
      }
    }
    scraps.forEach(
        s -> scrapsByStroke.computeIfAbsent(s.stroke(), unused -> new ArrayList<>()).add(s));
  }

  /** The connectors in the order of drawing. */
  List<Shaft> find() {
    List<Scrap> seeds = new ArrayList<>(scraps);
    // Straight lines first, so that a head is not taken for a short bent shaft.
    seeds.sort(Comparator.comparingDouble(this::promise).reversed());
    List<Shaft> found = new ArrayList<>();
    for (Scrap seed : seeds) {
      if (!taken.contains(seed.span()) && !onFigures.contains(seed.span())) {
        Shaft shaft = shaft(seed);
        if (shaft.isLine() && shaft.length() > LEAST_LENGTH * typicalSize) {
          complete(shaft);
          if (isConnector(shaft, found)) {
            shaft.scraps.forEach(scrap -> taken.add(scrap.span()));
            found.add(shaft);
          }
        }
      }
    }
    List<Shaft> arrows = found.stream().filter(Shaft::hasHead).toList();
    found.stream().filter(shaft -> !shaft.hasHead()).forEach(shaft -> shareHead(shaft, arrows));
    found.sort(
        Comparator.comparingInt(s -> s.scraps.stream().mapToInt(Scrap::stroke).min().orElse(0)));
    return found;
  }

  private double promise(Scrap scrap) {
    boolean mayBeHead = scrap.size() < HeadFinder.LARGEST_ROUGH * typicalSize && scrap.isBent();
    return mayBeHead ? scrap.size() / 4 : scrap.size();
  }

  private Shaft shaft(Scrap scrap) {
    double largest = layout.isCircuit ? HeadFinder.LARGEST_ROUGH : HeadFinder.LARGEST_PROMPT;
    return new Shaft(scrap, layout.nodes.isEmpty() ? scrap.size() / 2 : largest * typicalSize);
  }

  private void complete(Shaft shaft) {
    for (int end = 0; end < 2; end++) {
      boolean longer = true;
      while (longer
          && heads.ofCurl(shaft).isEmpty()
          && layout.figureAt(shaft.tip(), TOUCHING_GAP).isEmpty()) {
        longer = extend(shaft);
      }
      shaft.flip();
    }
    heads.attach(shaft, this::mayBeHeads);
  }

  private List<Scrap> mayBeHeads(Shaft shaft) {
    List<Scrap> nearby = nearby(shaft);
    return nearby.stream()
        .filter(scrap -> !onFigures.contains(scrap.span()) || HeadFinder.isPrompt(scrap, shaft))
        .filter(scrap -> !isAnothersHead(scrap, shaft, nearby))
        .toList();
  }

  /** The free ink at a line's tip. What was drawn most nearly with it comes first. */
  private List<Scrap> nearby(Shaft shaft) {
    int stroke = shaft.scraps.get(shaft.scraps.size() - 1).stroke();
    Point tip = shaft.tip();
    double reach = JOINING_GAP * typicalSize;
    return scrapsByStroke
        .subMap(stroke - NEARBY_STROKES, true, stroke + NEARBY_STROKES, true)
        .values()
        .stream()
        .flatMap(List::stream)
        .filter(s -> Paths.gap(s.box(), tip) < reach && Outlines.distance(s.path(), tip) < reach)
        .filter(scrap -> !taken.contains(scrap.span()) && !shaft.scraps.contains(scrap))
        .sorted(Comparator.comparingInt(scrap -> Math.abs(scrap.stroke() - stroke)))
        .limit(MOST_AT_TIP)
        .toList();
  }

  /** Whether a scrap is the head of another line, which was drawn more nearly with it. */
  private boolean isAnothersHead(Scrap scrap, Shaft shaft, List<Scrap> nearby) {
    int delay = HeadFinder.delay(scrap, shaft);
    if (delay <= 1 || heads.of(scrap, shaft).isEmpty()) {
      return false;
    }
    for (Scrap line : nearby) {
      if (line.size() > scrap.size() && line.size() > LEAST_TOUCHING * typicalSize) {
        Shaft other = shaft(line);
        if (other.tip().distanceTo(shaft.tip()) > other.path.get(0).distanceTo(shaft.tip())) {
          other.flip();
        }
        if (HeadFinder.delay(scrap, other) < delay
            && other.isLine()
            && heads.of(scrap, other).filter(h -> h.grade() != Head.Grade.ROUGH).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lines that run into one head are all arrows. */
  private void shareHead(Shaft shaft, List<Shaft> arrows) {
    for (int end = 0; end < 2; end++) {
      for (Shaft other : arrows) {
        for (Shaft.End tip : List.of(other.start, other.end)) {
          Head head = tip.head;
          if (head != null
              && !shaft.hasHead()
              && head.apex().distanceTo(shaft.tip()) < head.size() / 3
              && Outlines.distance(other.path, shaft.behindTip(head.size())) < 1.2 * head.size()
              && layout.figureAt(shaft.tip(), JOINING_GAP).isPresent()) {
            shaft.end.head = head;
          }
        }
      }
      shaft.flip();
    }
  }

  private boolean extend(Shaft shaft) {
    Shaft best = null;
    double least = CHAINING_GAP * typicalSize;
    for (Scrap scrap : nearby(shaft)) {
      Shaft other = shaft(scrap);
      if (other.tip().distanceTo(shaft.tip()) > other.path.get(0).distanceTo(shaft.tip())) {
        other.flip();
      }
      boolean endsHere = heads.ofCurl(other).isPresent();
      other.flip();
      double gap = other.path.get(0).distanceTo(shaft.tip());
      double turn = Outlines.turnDegrees(shaft.behindTip(least), shaft.tip(), other.tip());
      boolean leadsOn =
          turn < MOST_CHAINING_TURN_DEGREES
              || (scrap.size() > typicalSize / 2 && turn < MOST_LONG_TURN_DEGREES);
      if (heads.of(scrap, shaft).filter(h -> h.grade().isClear()).isPresent()) {
        return false;
      }
      if (gap < Math.min(least, other.length() / 2)
          && leadsOn
          && other.isLine()
          && !endsHere
          && !onFigures.contains(scrap.span())
          && !isWriting(scrap)
          && heads.of(scrap, shaft).isEmpty()) {
        least = gap;
        best = other;
      }
    }
    if (best != null) {
      shaft.append(best);
    }
    return best != null;
  }

  private boolean isConnector(Shaft shaft, List<Shaft> found) {
    double length = shaft.length() / typicalSize;
    double span = shaft.path.get(0).distanceTo(shaft.tip()) / typicalSize;
    boolean winds = length > MOST_SHORT_WINDING * span;
    // The letters of a word can chain up to some length, but none of them is long itself.
    boolean letters = shaft.scraps.get(0).size() < LEAST_TOUCHING * typicalSize;
    if ((length < LEAST_WINDING || letters) && winds) {
      return false;
    }
    OptionalInt from = layout.figureAt(shaft.path.get(0), reach(shaft));
    OptionalInt to = layout.figureAt(shaft.tip(), reach(shaft));
    boolean joinsTwo = from.isPresent() && to.isPresent() && !from.equals(to);
    boolean isArrow =
        Stream.of(shaft.start, shaft.end)
            .anyMatch(end -> end.head != null && end.head.grade().isClear());
    boolean startTouches = layout.figureAt(shaft.path.get(0), TOUCHING_GAP).isPresent();
    boolean tipTouches = layout.figureAt(shaft.tip(), TOUCHING_GAP).isPresent();
    if (isWriting(shaft.scraps.get(0))) {
      // A short arrow can stand in a row with its caption.
      return joinsTwo && !winds && (isArrow || (startTouches && tipTouches));
    }
    if (joinsTwo || (isArrow && !from.equals(to) && length > LEAST_ARROW)) {
      return true;
    }
    if (from.equals(to)) {
      double size = Paths.size(Outlines.box(shaft.path)) / typicalSize;
      if (from.isPresent()) {
        return length > LEAST_UNJOINED;
      }
      // A circuit's letters are as large as its gates.
      boolean mayBeLetter = !isArrow && (winds || (layout.isCircuit && !branchesOff(shaft, found)));
      return size > (mayBeLetter ? LARGEST_LETTER : LEAST_UNJOINED);
    }
    return length > (startTouches != tipTouches ? LEAST_TOUCHING : LEAST_HALF_JOINED);
  }

  private boolean branchesOff(Shaft shaft, List<Shaft> found) {
    double gap = JOINING_GAP * typicalSize;
    return found.stream()
        .anyMatch(
            other ->
                Outlines.distance(other.path, shaft.tip()) < gap
                    || Outlines.distance(other.path, shaft.path.get(0)) < gap);
  }

  /** Wires with elbows can stand in a row too, but no letter is longer than a gate. */
  private boolean isWriting(Scrap scrap) {
    return writing.contains(scrap.stroke())
        && !(layout.isCircuit && scrap.size() > LARGEST_LETTER * typicalSize);
  }

  /** How far an end may be from the figure that it joins. A short line must come closer. */
  private double reach(Shaft shaft) {
    return Math.min(JOINING_GAP, REACH_OF_LENGTH * shaft.length() / typicalSize);
  }
}
