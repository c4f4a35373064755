package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.ARC_END_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.ARC_END_TURN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.CHORD_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.FLAT_TURN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LESS_TURN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MORE_TURN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SCRAP_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SIDE_GAP_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SIDE_GAP_TURN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SMOOTH_TURN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.STRAIGHT_TURN;

import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.paper.LineElement.End;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins the traced elements that make one side or one arc, so that it does not matter where the pen
 * was lifted. The paper claims that freedom, but does not say how it is won. Joint i lies before
 * span i.
 */
final class Linker {
  /** One or more elements, in the direction of the trace. */
  record Span(End from, End to, int curve) {
    int chord() {
      return Plane.roughLength(to.x() - from.x(), to.y() - from.y());
    }

    int direction() {
      return Plane.direction(to.x() - from.x(), to.y() - from.y());
    }
  }

  private final List<Span> spans;
  private final boolean closed;
  private final int size;

  /** For one round of a figure of this size. */
  Linker(List<Span> round, boolean closed, int size) {
    this.spans = new ArrayList<>(round);
    this.closed = closed;
    this.size = size;
  }

  /** Null if a loop lacks a side, or time runs out. */
  @Nullable List<Chain.Link> links(Allowance allowance) {
    if (closed && lacksSide()) {
      return null;
    }
    do {
      if (spans.size() == 1) {
        return List.of(new Chain.Link(0, at(0).curve, 0));
      }
      if (!(closed
          ? allowance.affords(Work.TURN, 4 * spans.size())
          : allowance.affords(Work.VERTEX, 2 * spans.size() + 4))) {
        return null;
      }
    } while (closed ? simplifyLoop() : (joinLines(STRAIGHT_TURN.value) || joinArcs()));
    return spans.stream()
        .map(span -> new Chain.Link(span.direction(), span.curve, span.chord()))
        .toList();
  }

  // A figure is answered at once, so three sides of a keyboard must not pass for a triangle.
  private boolean lacksSide() {
    for (int i = 0; i < spans.size(); i++) {
      Span gap = new Span(at(i - 1).to, at(i).from, 0);
      if (at(i - 1).curve == 0
          && at(i).curve == 0
          && gap.chord() > SIDE_GAP_SHARE.of(size)
          && isSquare(gap.direction() - gap.from.heading())
          && isSquare(gap.direction() - gap.to.heading())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSquare(int angle) {
    return Math.abs(Math.abs(Plane.signed(angle)) - Plane.QUARTER_TURN) < SIDE_GAP_TURN.value;
  }

  // The surest change comes first. Lines that may be pieces of an arc are joined late.
  private boolean simplifyLoop() {
    return joinLines(FLAT_TURN.value)
        || joinArcs()
        || growArc()
        || findArc()
        || joinLines(STRAIGHT_TURN.value)
        || dropScrap();
  }

  private boolean joinLines(int limit) {
    int flattest = -1;
    int least = limit;
    for (int i = 0; i < spans.size(); i++) {
      if (at(i - 1).curve == 0 && at(i).curve == 0 && Math.abs(turn(i)) < least) {
        flattest = i;
        least = Math.abs(turn(i));
      }
    }
    if (flattest < 0) {
      return false;
    }
    End from = at(flattest - 1).from;
    End to = at(flattest).to;
    int heading = Plane.direction(to.x() - from.x(), to.y() - from.y());
    int length = Plane.length(to.x() - from.x(), to.y() - from.y());
    join(
        flattest,
        new End(from.x(), from.y(), heading, length, 0, false),
        new End(to.x(), to.y(), heading ^ Plane.HALF_TURN, length, 0, false),
        0);
    return true;
  }

  private boolean joinArcs() {
    for (int i = 0; i < spans.size(); i++) {
      Span before = at(i - 1);
      Span after = at(i);
      if (after.curve != 0
          && before.curve == after.curve
          && Math.abs(turn(i))
              < SMOOTH_TURN.value + offTangent(before.to) + offTangent(after.from)) {
        join(i, before.from, after.to, after.curve);
        return true;
      }
    }
    return false;
  }

  /** The angle between an arc and its piece at this end. The dictionary gets a typical one. */
  private static int offTangent(End arc) {
    return arc.radius() == 0
        ? SMOOTH_TURN.value / 2
        : Bend.HALF_RADIAN * Math.min(arc.piece(), arc.radius()) / arc.radius();
  }

  // A stroke that ends in an arc may hold too little of it for three pieces.
  private boolean growArc() {
    for (int i = 0; i < spans.size(); i++) {
      Span before = at(i - 1);
      Span after = at(i);
      if (after.curve == 0 && isOnCircle(before.to, after.from, before.curve * turn(i))) {
        joinToArcBefore(i);
        return true;
      }
      if (before.curve == 0 && isOnCircle(after.from, before.to, after.curve * turn(i))) {
        joinToArcAfter(i);
        return true;
      }
    }
    return false;
  }

  private static boolean isOnCircle(End arc, End line, int turn) {
    if (arc.radius() == 0 || line.piece() > CHORD_SHARE.of(arc.radius())) {
      return false;
    }
    int expected = offTangent(arc) + Bend.HALF_RADIAN * line.piece() / arc.radius();
    return turn >= expected - LESS_TURN.value && turn <= expected + MORE_TURN.value;
  }

  // The test of section 4.2 (1) (ii), for three pieces from different strokes.
  private boolean findArc() {
    for (int i = 0; i < spans.size() && spans.size() > 2; i++) {
      Span span = at(i);
      Bend start = span.curve == 0 ? bend(i) : Bend.NONE;
      Bend finish = start.sense() != 0 ? bend(i + 1) : Bend.NONE;
      if (start.agreesWith(finish)) {
        End from = span.from.withRadius(start.radius());
        spans.set(i, new Span(from, span.to.withRadius(finish.radius()), start.sense()));
        return true;
      }
    }
    return false;
  }

  // A hook or a rounded corner is left out, and the flat end of an arc goes to that arc.
  private boolean dropScrap() {
    int shortest = -1;
    int least = Short.MAX_VALUE;
    for (int i = 0; i < spans.size(); i++) {
      boolean arcEnd = at(i).curve == 0 && (runsOn(at(i - 1), i) || runsOn(at(i + 1), i + 1));
      int chord = at(i).chord();
      if (chord < least
          && chord < (arcEnd ? ARC_END_SHARE : SCRAP_SHARE).of(size)
          && (at(i).curve == 0 || spans.size() > 2)) {
        shortest = i;
        least = chord;
      }
    }
    if (shortest < 0) {
      return false;
    }
    boolean before = runsOn(at(shortest - 1), shortest);
    boolean after = runsOn(at(shortest + 1), shortest + 1);
    if (before && (!after || Math.abs(turn(shortest)) <= Math.abs(turn(shortest + 1)))) {
      joinToArcBefore(shortest);
    } else if (after) {
      joinToArcAfter(shortest + 1);
    } else {
      spans.remove(shortest);
    }
    return true;
  }

  private boolean runsOn(Span arc, int joint) {
    return arc.curve != 0 && Math.abs(turn(joint)) < ARC_END_TURN.value;
  }

  private void joinToArcBefore(int joint) {
    Span arc = at(joint - 1);
    join(joint, arc.from, at(joint).to.withRadius(arc.to.radius()), arc.curve);
  }

  private void joinToArcAfter(int joint) {
    Span arc = at(joint);
    join(joint, at(joint - 1).from.withRadius(arc.from.radius()), arc.to, arc.curve);
  }

  private void join(int joint, End from, End to, int curve) {
    spans.set(Math.floorMod(joint - 1, spans.size()), new Span(from, to, curve));
    spans.remove(joint % spans.size());
  }

  private Span at(int index) {
    return spans.get(Math.floorMod(index, spans.size()));
  }

  private int turn(int joint) {
    return Plane.signed(at(joint).from.heading() - at(joint - 1).to.heading() + Plane.HALF_TURN);
  }

  private Bend bend(int joint) {
    return Bend.of(at(joint - 1).to.piece(), at(joint).from.piece(), turn(joint));
  }
}
