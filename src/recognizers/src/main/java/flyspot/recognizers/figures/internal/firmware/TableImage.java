package flyspot.recognizers.figures.internal.firmware;

import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.paper.Chain;
import flyspot.recognizers.figures.internal.paper.ChainMatcher;
import flyspot.recognizers.figures.internal.paper.Tracer;
import flyspot.recognizers.figures.internal.strokes.Tolerance;
import flyspot.recognizers.figures.internal.tuned.Prototype;
import flyspot.recognizers.figures.internal.tuned.Ring;
import flyspot.recognizers.figures.internal.tuned.RingMatcher;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Writes what firmware/figures/tables.h describes, big-endian. */
public final class TableImage {
  private static final int MAGIC = 0x4649; // "FI"
  private static final int VERSION = 1;
  private static final int MOST_SLACK = Plane.QUARTER_TURN;
  private static final int MOST_MAGNITUDE = 255;

  /** A row of costs spans two turns, so that a difference of angles needs no wrapping. */
  private static final int ROW = 2 * Plane.TURN;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private TableImage() {}

  public static byte[] of(
      Method method, Cutting cutting, List<ChainMatcher.Model> chains, List<Prototype> prototypes) {
    TableImage image = new TableImage();
    image.words(MAGIC, VERSION, method == Method.TUNED ? 1 : 0, cutting == Cutting.BRUTE ? 1 : 0);
    image.words(chains.size(), prototypes.size());
    for (Tolerance tolerance : Tolerance.values()) {
      image.words(tolerance.value);
    }
    image.functions();
    prototypes.forEach(image::prototype);
    chains.forEach(image::chain);
    return image.out.toByteArray();
  }

  private void functions() {
    for (int angle = 0; angle < Plane.TURN; angle++) {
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

  private void prototype(Prototype prototype) {
    source(prototype.source);
    words(prototype.bias, prototype.key, prototype.starts, prototype.handicap);
    for (int magnitude : prototype.ring.magnitudes) {
      words(2 * magnitude);
    }
    bytes(prototype.ring.phases);
    bytes(prototype.middles);
    for (int i = 0; i < Ring.SAMPLES; i++) {
      words((prototype.slacks[i] - MOST_SLACK / 2) * ROW + Plane.TURN - prototype.middles[i]);
    }
  }

  private void chain(ChainMatcher.Model model) {
    Chain chain = model.chain();
    source(model.source());
    words(chain.size(), chain.openEnds(), chain.longest(), chain.link(chain.longest()).direction());
    for (int i = 0; i < 2 * Tracer.MOST_ELEMENTS; i++) {
      bytes(chain.angleChange(i), chain.link(i).curve());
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
