package flyspot.app.numerals;

import flyspot.board.Waveform;
import flyspot.board.Waveform.Wave;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.sim.Signal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scopes {@code scanner} and {@code circuit} of a waveform. */
final class ScanWaves {
  private static final int COUNTER_BITS = 10;

  private final Wave scan;
  private final Map<Signal, Wave> scanner = new LinkedHashMap<>();
  private final Wave clock;
  private final Wave reset;
  private final @Nullable Wave previous;
  private final Wave current;
  private final List<Wave> events = new ArrayList<>();
  private final Wave x;
  private final Wave y;
  private final Wave h;
  private final Wave differs;

  ScanWaves(Waveform waveform, List<Signal> unit, FrontEnd frontEnd) {
    scan = waveform.addText("scanner.scan");
    for (Signal signal : unit) {
      if (signal.name().startsWith("scanner.")) {
        scanner.put(signal, waveform.add(signal.name(), signal.width()));
      }
    }
    boolean takesVideo = frontEnd.isDrawn(FrontEnd.Part.DELAY_LINE);
    clock = waveform.add("circuit.clk", 1);
    reset = waveform.add("circuit.rst", 1);
    previous = takesVideo ? null : waveform.add("circuit.g_prev", 1);
    current = waveform.add(takesVideo ? "circuit.video" : "circuit.g_cur", 1);
    for (ExtremalPoint.Kind kind : ExtremalPoint.Kind.values()) {
      events.add(waveform.add("circuit." + kind, 1));
    }
    x = waveform.add("circuit.x", COUNTER_BITS);
    y = waveform.add("circuit.y", COUNTER_BITS);
    h = waveform.add("circuit.h", COUNTER_BITS);
    differs = waveform.add("circuit.differs", 1);
  }

  /** The clock of reset before a frame. */
  void start(String name, long nanos, long edgeNanos) {
    scan.set(nanos, name);
    reset.pulse(nanos, edgeNanos);
    tick(nanos, edgeNanos);
  }

  void scanner(long nanos) {
    scanner.forEach((signal, wave) -> wave.set(nanos, signal.value().getAsLong()));
  }

  /** One clock of the front end, up to the edge that ends it. */
  void circuit(long nanos, long edgeNanos, boolean left, boolean ink, FrontEnd.Outputs outputs) {
    tick(nanos, edgeNanos);
    if (previous != null) {
      previous.set(nanos, left ? 1 : 0);
    }
    current.set(nanos, ink ? 1 : 0);
    for (int kind = 0; kind < events.size(); kind++) {
      events.get(kind).set(nanos, outputs.events() >> kind & 1);
      events.get(kind).set(edgeNanos, 0);
    }
    x.set(nanos, outputs.x());
    y.set(nanos, outputs.y());
    h.set(nanos, outputs.h());
  }

  void differs(long nanos, long edgeNanos) {
    differs.pulse(nanos, edgeNanos);
  }

  private void tick(long nanos, long edgeNanos) {
    clock.set((nanos + edgeNanos) / 2, 0);
    clock.set(edgeNanos, 1);
  }
}
