package flyspot.scanner.internal.video;

import flyspot.kernel.sim.Clocked;

/** A shift register one column long: its output is the left neighbour of the cell at its input. */
public final class DelayLine implements Clocked {
  private final Video input;
  private final boolean[] stages;
  private int oldest;
  private boolean sampled;

  public DelayLine(Video input, int clocksPerColumn) {
    this.input = input;
    stages = new boolean[clocksPerColumn];
  }

  public boolean output() {
    return stages[oldest];
  }

  @Override
  public void sample() {
    sampled = input.video();
  }

  @Override
  public void commit() {
    stages[oldest] = sampled;
    oldest = oldest + 1 == stages.length ? 0 : oldest + 1;
  }
}
