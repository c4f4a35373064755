package flyspot.app.timing;

import flyspot.app.timing.internal.bench.ActivityLog;
import java.util.BitSet;
import java.util.List;

/** What pen, line and processor did, in equal slices of time from switching the tablet on. */
public final class Timeline {
  private final double sliceMs;
  private final List<Span> strokes;
  private final byte[] linePercent;
  private final byte[] processorPercent;
  private final BitSet losses;
  private final long busyCycles;

  /** A time for which the pen was down. */
  public record Span(double startMs, double endMs) {}

  /** Copies the log as it stands. */
  Timeline(ActivityLog log) {
    sliceMs = log.sliceMs();
    strokes = log.strokes();
    linePercent = log.linePercent();
    processorPercent = log.processorPercent();
    losses = log.losses();
    busyCycles = log.busyCycles();
  }

  /** Those since the reset, which are what {@link TimingSettings#cycleLimit} limits. */
  public long busyCycles() {
    return busyCycles;
  }

  public double sliceMs() {
    return sliceMs;
  }

  public int slices() {
    return processorPercent.length;
  }

  public double endMs() {
    return sliceMs * slices();
  }

  public List<Span> strokes() {
    return strokes;
  }

  /** The share of a slice, from 0 to 1, in which the line carried bytes. */
  public double lineLoad(int slice) {
    return (double) linePercent[slice] / ActivityLog.FULL;
  }

  /** The share of a slice, from 0 to 1, in which the processor was not stopped. */
  public double processorLoad(int slice) {
    return (double) processorPercent[slice] / ActivityLog.FULL;
  }

  public boolean losesBytes(int slice) {
    return losses.get(slice);
  }
}
