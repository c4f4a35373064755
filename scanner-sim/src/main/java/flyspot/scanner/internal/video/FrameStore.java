package flyspot.scanner.internal.video;

import flyspot.kernel.Bitmap;
import flyspot.kernel.sim.Clocked;
import flyspot.scanner.ScannerSettings;

/** A memory that keeps the video of one frame, blanked clocks included. */
public final class FrameStore implements Clocked {
  private final Video input;
  private final ScannerSettings settings;
  private final boolean[] memory;
  private int address = -1;
  private boolean sampledVideo;
  private boolean sampledFrame;

  public FrameStore(Video input, ScannerSettings settings) {
    this.input = input;
    this.settings = settings;
    memory = new boolean[settings.clocksPerFrame()];
  }

  @Override
  public void sample() {
    sampledVideo = input.video();
    sampledFrame = input.frame();
  }

  @Override
  public void commit() {
    address = sampledFrame ? 0 : address + 1;
    memory[address] = sampledVideo;
  }

  public Bitmap frame() {
    return Bitmap.ofColumns(settings.cells(), settings.cells(), memory, settings.clocksPerColumn());
  }
}
