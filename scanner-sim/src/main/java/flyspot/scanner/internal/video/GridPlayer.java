package flyspot.scanner.internal.video;

import flyspot.kernel.Bitmap;
import flyspot.kernel.sim.Clocked;

/** Plays a grid as video, with one white row below it and one white column to its right. */
public final class GridPlayer implements Clocked, Video {
  private final Bitmap cells;
  private int x;
  private int y;
  private boolean columnEnds;

  public GridPlayer(Bitmap cells) {
    this.cells = cells;
  }

  public int clocksPerColumn() {
    return cells.height() + 1;
  }

  public long clocks() {
    return (cells.width() + 1L) * clocksPerColumn();
  }

  @Override
  public void sample() {
    columnEnds = y == cells.height();
  }

  @Override
  public void commit() {
    x += columnEnds ? 1 : 0;
    y = columnEnds ? 0 : y + 1;
  }

  @Override
  public boolean video() {
    return cells.isInk(x, y);
  }

  @Override
  public boolean column() {
    return y == 0;
  }

  @Override
  public boolean frame() {
    return x == 0 && y == 0;
  }
}
