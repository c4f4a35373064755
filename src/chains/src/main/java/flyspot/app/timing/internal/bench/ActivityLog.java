package flyspot.app.timing.internal.bench;

import flyspot.app.timing.Timeline.Span;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Notes what pen, line and processor do, slice by slice. What it hands out are copies. */
public final class ActivityLog {
  /** The load of a slice that is busy throughout. */
  public static final int FULL = 100;

  private final double sliceMs;
  private final List<Span> strokes = new ArrayList<>();
  private final ByteArrayOutputStream linePercent = new ByteArrayOutputStream();
  private final ByteArrayOutputStream processorPercent = new ByteArrayOutputStream();
  private final BitSet losses = new BitSet();
  private long busyCycles;

  ActivityLog(double sliceMs) {
    this.sliceMs = sliceMs;
  }

  void addStroke(double startMs, double endMs) {
    strokes.add(new Span(startMs, endMs));
  }

  void addSlice(double lineMs, double processorMs, boolean lostBytes) {
    losses.set(linePercent.size(), lostBytes);
    linePercent.write(percent(lineMs));
    processorPercent.write(percent(processorMs));
  }

  void setBusyCycles(long sinceReset) {
    busyCycles = sinceReset;
  }

  public long busyCycles() {
    return busyCycles;
  }

  public double sliceMs() {
    return sliceMs;
  }

  public List<Span> strokes() {
    return List.copyOf(strokes);
  }

  public byte[] linePercent() {
    return linePercent.toByteArray();
  }

  public byte[] processorPercent() {
    return processorPercent.toByteArray();
  }

  public BitSet losses() {
    return (BitSet) losses.clone();
  }

  private int percent(double millis) {
    return (int) Math.min(FULL, Math.round(FULL * millis / sliceMs));
  }
}
