package flyspot.app.timing.internal.search;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A drawing that can be mutated: given ink, then doodles over it, and last a plain box beside or
 * across them, whose latency shows any backlog.
 *
 * @param given strokes in mm, which may be none
 * @param hurry the speed and the pause with which they are drawn, as a doodle of no kind
 * @param box the speed, the pause and the strokes of the last box; its seed decides where it goes
 */
public record Plan(List<Stroke> given, Doodle hurry, List<Doodle> doodles, Doodle box) {
  private static final int MOST_DOODLES = 8;

  /** Later doodles are left out, which keeps a trial short. */
  private static final double MOST_DOODLING_MS = 12_000;

  private static final double MOST_BOX_MM_PER_SECOND = 600;
  private static final double BOX_MM = 45;
  private static final double BOX_X_MM = Doodle.FIELD_MM + 65;
  private static final double BOX_Y_MM = Doodle.FIELD_MM + 70;

  public static Plan random(List<Stroke> given, Random random) {
    List<Doodle> doodles = new ArrayList<>();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      doodles.add(Doodle.random(random));
    }
    return new Plan(given, Doodle.random(random), doodles, Doodle.random(Doodle.Kind.BOX, random));
  }

  public Plan mutated(Random random) {
    List<Doodle> changed = new ArrayList<>(doodles);
    int at = random.nextInt(changed.size());
    boolean hasRoom = changed.size() < MOST_DOODLES;
    int choice = random.nextInt(10);
    if (choice == 0 && changed.size() > 1) {
      changed.remove(at);
    } else if (choice <= 2 && hasRoom) {
      changed.add(random.nextInt(changed.size() + 1), Doodle.random(random));
    } else if (choice <= 4 && hasRoom) {
      changed.add(at, changed.get(at).mutated(random));
    } else {
      changed.set(at, changed.get(at).mutated(random));
    }
    return new Plan(given, hurry.mutated(random), changed, box.mutated(random));
  }

  /** Whether the box is drawn across the last doodle, as one in two is. */
  public boolean boxOverlaps() {
    return box.seed() % 2 == 0;
  }

  /** With times, so that it is drawn alike whatever the options for the pen. */
  public Ink ink() {
    Hand hand = new Hand();
    given.forEach(stroke -> hand.draw(stroke, hurry.mmPerSecond(), hurry.pauseMs()));
    double endMs = hand.ms + MOST_DOODLING_MS;
    for (Doodle doodle : doodles) {
      for (Stroke path : doodle.paths()) {
        if (hand.ms + 1000 * path.length() / doodle.mmPerSecond() < endMs) {
          hand.draw(path, doodle.mmPerSecond(), doodle.pauseMs());
        }
      }
    }
    Doodle plain =
        new Doodle(Doodle.Kind.BOX, BOX_MM, BOX_MM, BOX_MM, 0.6, 0, 1, box.strokes(), 0, 0, 0);
    Doodle last = doodles.get(doodles.size() - 1);
    double x = boxOverlaps() ? Math.max(last.x() + last.width() / 4, BOX_MM) : BOX_X_MM;
    double y = boxOverlaps() ? Math.max(last.y(), BOX_MM) : BOX_Y_MM;
    for (Stroke side : plain.paths()) {
      hand.draw(
          side.transformed(1, x - BOX_MM, y - BOX_MM),
          Math.min(box.mmPerSecond(), MOST_BOX_MM_PER_SECOND),
          box.pauseMs());
    }
    return new Ink(hand.strokes, 1);
  }

  /** Rounds to 0.1 mm and 1 ms, so that a file holds the ink exactly. */
  private static final class Hand {
    private final List<Stroke> strokes = new ArrayList<>();
    private double ms;

    void draw(Stroke path, double mmPerSecond, double pauseMs) {
      Stroke.Builder stroke = new Stroke.Builder();
      ms += pauseMs;
      for (int i = 0; i < path.size(); i++) {
        ms += i == 0 ? 0 : 1000 * path.stepTo(i) / mmPerSecond;
        stroke.add(Math.rint(10 * path.x(i)) / 10, Math.rint(10 * path.y(i)) / 10, Math.rint(ms));
      }
      strokes.add(stroke.build());
    }
  }
}
