package flyspot.recognizers.skeleton.internal.thinning;

import flyspot.kernel.Bitmap;

/**
 * Thins a pattern to lines one cell wide. It peels the north, south, east and west borders in turn,
 * and takes only cells whose loss keeps the connections, the holes and the ends of lines.
 */
public final class Thinning {
  private static final boolean[] REMOVABLE = removableNeighbourhoods();

  private Thinning() {}

  /** The 8-connected skeleton, with as many pieces and holes as the pattern. */
  public static Bitmap thin(Bitmap pattern) {
    int stride = pattern.width() + 2;
    boolean[] ink = new boolean[stride * (pattern.height() + 2)];
    int[] cells = new int[pattern.inkCount()];
    int count = 0;
    for (int cell = 0; cell < ink.length; cell++) {
      if (pattern.isInk(cell % stride - 1, cell / stride - 1)) {
        ink[cell] = true;
        cells[count++] = cell;
      }
    }
    int[] ring = {1, stride + 1, stride, stride - 1, -1, -stride - 1, -stride, -stride + 1};
    int peeled;
    do {
      peeled = 0;
      for (int side : new int[] {-stride, stride, 1, -1}) {
        peeled += peel(ink, cells, ring, side);
      }
    } while (peeled > 0);
    return Bitmap.of(pattern.width(), pattern.height(), (x, y) -> ink[(y + 1) * stride + x + 1]);
  }

  private static int peel(boolean[] ink, int[] cells, int[] ring, int side) {
    int[] doomed = new int[cells.length];
    int count = 0;
    for (int cell : cells) {
      if (ink[cell] && !ink[cell + side]) {
        int neighbours = 0;
        for (int i = 0; i < ring.length; i++) {
          neighbours |= ink[cell + ring[i]] ? 1 << i : 0;
        }
        if (REMOVABLE[neighbours]) {
          doomed[count++] = cell;
        }
      }
    }
    for (int i = 0; i < count; i++) {
      ink[doomed[i]] = false;
    }
    return count;
  }

  // A cell may go if its connectivity number (Yokoi's) is 1 and it is not the end of a line.
  private static boolean[] removableNeighbourhoods() {
    boolean[] removable = new boolean[256];
    for (int neighbours = 0; neighbours < removable.length; neighbours++) {
      int twice = neighbours | neighbours << 8;
      int connectivity = 0;
      for (int side = 0; side < 8; side += 2) {
        connectivity += (twice >> side & 1) == 0 && (twice >> side & 6) != 0 ? 1 : 0;
      }
      removable[neighbours] = connectivity == 1 && Integer.bitCount(neighbours) > 1;
    }
    return removable;
  }
}
