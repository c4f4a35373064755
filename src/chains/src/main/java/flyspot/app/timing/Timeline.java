package flyspot.app.timing;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What pen, line and processor did, in equal slices of time from switching the tablet on. */
public final class Timeline {
  private static final int FULL = 100;

  private final double sliceMs;
  private final List<Span> strokes;
  private final byte[] linePercent;
  private final byte[] processorPercent;
  private final BitSet losses;

  /** A time for which the pen was down. */
  public record Span(double startMs, double endMs) {}

  private Timeline(Builder builder) {
    sliceMs = builder.sliceMs;
    strokes = List.copyOf(builder.strokes);
    linePercent = builder.linePercent.toByteArray();
    processorPercent = builder.processorPercent.toByteArray();
    losses = (BitSet) builder.losses.clone();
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
    return (double) linePercent[slice] / FULL;
  }

  /** The share of a slice, from 0 to 1, in which the processor was not stopped. */
  public double processorLoad(int slice) {
    return (double) processorPercent[slice] / FULL;
  }

  public boolean losesBytes(int slice) {
    return losses.get(slice);
  }

  static final class Builder {
    private final double sliceMs;
    private final List<Span> strokes = new ArrayList<>();
    private final ByteArrayOutputStream linePercent = new ByteArrayOutputStream();
    private final ByteArrayOutputStream processorPercent = new ByteArrayOutputStream();
    private final BitSet losses = new BitSet();

    Builder(double sliceMs) {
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

    Timeline build() {
      return new Timeline(this);
    }

    private int percent(double millis) {
      return (int) Math.min(FULL, Math.round(FULL * millis / sliceMs));
    }
  }
}
