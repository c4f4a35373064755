package flyspot.app.characters;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** A writer's slip, made at random to measure how a recognizer bears it. Times are dropped. */
public enum StrokeFault {
  /** Any two strokes change places. */
  SWAP,
  /** The pen stays down from one stroke to the next. */
  JOIN,
  /** The pen is lifted in the middle of a stroke. */
  SPLIT,
  /** One stroke is drawn from its end. */
  REVERSE;

  /** The ink with this fault once. Ink with too few strokes for it keeps its shape. */
  public Ink apply(Ink ink, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Stroke> strokes = new ArrayList<>();
    ink.strokes().forEach(stroke -> strokes.add(part(stroke, 0, stroke.size() - 1)));
    int count = strokes.size();
    if (count < (this == SWAP || this == JOIN ? 2 : 1)) {
      return ink;
    }
    int at = random.nextInt(this == JOIN ? count - 1 : count);
    Stroke chosen = strokes.get(at);
    int last = chosen.size() - 1;
    switch (this) {
      case SWAP -> Collections.swap(strokes, at, (at + 1 + random.nextInt(count - 1)) % count);
      case JOIN -> {
        Stroke next = strokes.remove(at + 1);
        Stroke.Builder both = add(new Stroke.Builder(), chosen, 0, last);
        strokes.set(at, add(both, next, 0, next.size() - 1).build());
      }
      case SPLIT -> {
        strokes.set(at, part(chosen, 0, last / 2));
        strokes.add(at + 1, part(chosen, last / 2, last));
      }
      case REVERSE -> strokes.set(at, part(chosen, last, 0));
    }
    return new Ink(strokes, ink.mmPerUnit());
  }

  private static Stroke part(Stroke stroke, int from, int to) {
    return add(new Stroke.Builder(), stroke, from, to).build();
  }

  private static Stroke.Builder add(Stroke.Builder points, Stroke stroke, int from, int to) {
    int step = from <= to ? 1 : -1;
    for (int i = from; i != to + step; i += step) {
      points.add(stroke.x(i), stroke.y(i));
    }
    return points;
  }
}
