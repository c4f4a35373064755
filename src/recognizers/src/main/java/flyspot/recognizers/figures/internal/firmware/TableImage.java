package flyspot.recognizers.figures.internal.firmware;

import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.paper.Chain;
import flyspot.recognizers.figures.internal.paper.ChainMatcher;
import flyspot.recognizers.figures.internal.paper.Tracer;
import flyspot.recognizers.figures.internal.strokes.Tolerance;
import flyspot.recognizers.figures.internal.strokes.Work;
import flyspot.recognizers.figures.internal.tuned.Prototype;
import flyspot.recognizers.figures.internal.tuned.Ring;
import flyspot.recognizers.figures.internal.tuned.RingMatcher;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Writes what firmware/figures/tables.h describes, big-endian. */
public final class TableImage {
  /** Of the tables, and of the records that firmware writes with them. */
  public static final int VERSION = 2;

  /** Version 1 has these tolerances, in the order of its own tables.h, and no prices. */
  private static final int[] FIRST_TOLERANCES = {
    3, 2, 30, 120, 7, 400, 8, 65, 56, 28, 128, 19, 32, 2, 1, 52, 300, 52, 76, 110, 4, 60, 4, 11, 12,
    30, 1100, 8, 5, 12, 64, 22, 128, 70, 6, 1700, 300, 9, 25, 16, 110, 200, 280, 4, 30, 60, 950, 300
  };

  private static final int MAGIC = 0x4649; // "FI"
  private static final int MOST_SLACK = Plane.QUARTER_TURN;
  private static final int MOST_MAGNITUDE = 255;

  /** A row of costs spans two turns, so that a difference of angles needs no wrapping. */
  private static final int ROW = 2 * Plane.TURN;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private TableImage() {}

  public static byte[] of(
      int version,
      Method method,
      Cutting cutting,
      List<ChainMatcher.Model> chains,
      List<Prototype> prototypes) {
    TableImage image = new TableImage();
    image.words(MAGIC, version, method == Method.TUNED ? 1 : 0, cutting == Cutting.BRUTE ? 1 : 0);
    image.words(chains.size(), prototypes.size());
    if (version == 1) {
      image.words(FIRST_TOLERANCES);
    } else {
      image.words(Arrays.stream(Tolerance.values()).mapToInt(each -> each.value).toArray());
      image.words(Arrays.stream(Work.values()).mapToInt(each -> each.price).toArray());
    }
    image.functions(version == 1 ? 1 : 2);
    prototypes.forEach(prototype -> image.prototype(prototype, version));
    chains.forEach(model -> image.chain(model, version));
    return image.out.toByteArray();
  }

  private void functions(int circleTurns) {
    for (int angle = 0; angle < circleTurns * Plane.TURN; angle++) {
      int both = (Plane.sine(angle + Plane.QUARTER_TURN) << 16) + Plane.sine(angle);
      words(both >> 16, both);
    }
    for (int slope = 0; slope <= Plane.SLOPE_STEPS; slope++) {
      words(Plane.arcTangent(slope));
    }
    for (int excess = -MOST_MAGNITUDE; excess <= MOST_MAGNITUDE; excess++) {
      words(RingMatcher.unlikeness(excess));
    }
    for (int slack = 0; slack <= MOST_SLACK; slack++) {
      for (int off = 0; off < ROW; off++) {
        out.write(RingMatcher.mismatch(Math.max(0, Math.abs(Plane.signed(off)) - slack)));
      }
    }
  }

  private void prototype(Prototype prototype, int version) {
    source(prototype.source);
    words(prototype.bias, prototype.key, prototype.starts, prototype.handicap);
    if (version > 1) {
      words(prototype.ring.dents);
    }
    for (int magnitude : prototype.ring.magnitudes) {
      words((version == 1 ? 2 : -2) * magnitude);
    }
    bytes(prototype.ring.phases);
    bytes(prototype.middles);
    for (int i = 0; i < Ring.SAMPLES; i++) {
      words((prototype.slacks[i] - MOST_SLACK / 2) * ROW + Plane.TURN - prototype.middles[i]);
    }
  }

  private void chain(ChainMatcher.Model model, int version) {
    Chain chain = model.chain();
    source(model.source());
    words(chain.size(), chain.openEnds(), chain.longest(), chain.link(chain.longest()).direction());
    for (int i = 0; i < 2 * Tracer.MOST_ELEMENTS; i++) {
      bytes(version == 1 ? chain.changeOfCodes(i) : chain.angleChange(i), chain.link(i).curve());
    }
  }

  private void source(Match source) {
    words(source.entry(), source.shape(), source.mirrored() ? 1 : 0);
  }

  private void words(int... values) {
    for (int value : values) {
      bytes(value >> 8, value);
    }
  }

  private void bytes(int... values) {
    for (int value : values) {
      out.write(value);
    }
  }
}
