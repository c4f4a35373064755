package flyspot.recognizers.numerals.internal.tuned;

import flyspot.kernel.ExtremalPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The measurements of the second stage (Kato, section 4): where the detector's events lie, and how
 * the lower edges between them slope. Each event is shared among the four nearest nodes of a coarse
 * grid, so a small shift changes the numbers only a little.
 */
public final class EventMaps {
  /** The side of the frames. */
  public static final int CELLS = 32;

  /** The scans of one numeral: down, up, rightward and leftward. */
  public static final int SCANS = 4;

  private static final int POINT_KINDS = 4;
  private static final int POINT_GRID = 5;
  private static final int SLOPES = 3;
  private static final int EDGE_GRID = 7;
  private static final int STEEPEST_EDGE = 2;
  private static final int POINT_WEIGHT = 8;
  private static final int EDGE_WEIGHT = 4;
  private static final int GREATEST = 127;
  private static final int EDGE_MAPS_START = POINT_KINDS * POINT_GRID * POINT_GRID;
  private static final int PER_SCAN = EDGE_MAPS_START + SLOPES * EDGE_GRID * EDGE_GRID;

  /** The number of measurements. */
  public static final int COUNT = SCANS * PER_SCAN;

  private final int[] sums = new int[COUNT];

  private EventMaps() {}

  /** The measurements, each from 0 to 127, of the events of four scans of 32 by 32 cells. */
  public static byte[] measure(List<List<ExtremalPoint>> scans) {
    if (scans.size() != SCANS) {
      throw new IllegalArgumentException(scans.size() + " scans in place of " + SCANS);
    }
    EventMaps maps = new EventMaps();
    for (int scan = 0; scan < SCANS; scan++) {
      maps.addScan(scan * PER_SCAN, scans.get(scan));
    }
    byte[] values = new byte[COUNT];
    for (int i = 0; i < COUNT; i++) {
      // The root keeps one long edge from drowning the rest.
      values[i] = (byte) Math.min(GREATEST, (int) Math.sqrt(maps.sums[i]));
    }
    return values;
  }

  private void addScan(int start, List<ExtremalPoint> events) {
    // For each row, one more than the last column in which a part ended there.
    int[] endedBefore = new int[CELLS + 1];
    Arrays.fill(endedBefore, -1);
    List<ExtremalPoint> column = new ArrayList<>();
    for (ExtremalPoint event : events) {
      if (event.x() > CELLS || event.y() > CELLS) {
        continue; // Only a faulty circuit reports during the flyback.
      }
      if (!column.isEmpty() && column.get(0).x() != event.x()) {
        column.forEach(end -> endedBefore[end.y()] = end.x() + 1);
        column.clear();
      }
      if (event.kind() == ExtremalPoint.Kind.V) {
        addEdge(start + EDGE_MAPS_START, event, endedBefore);
      } else {
        int map = start + event.kind().ordinal() * POINT_GRID * POINT_GRID;
        spread(map, POINT_GRID, event, POINT_WEIGHT);
      }
      if (event.kind() == ExtremalPoint.Kind.V || event.kind() == ExtremalPoint.Kind.Q) {
        column.add(event);
      }
    }
  }

  private void addEdge(int start, ExtremalPoint event, int[] endedBefore) {
    // Tries the steps 0, 1, -1, 2 and -2 from the column before.
    for (int step = 0; step <= STEEPEST_EDGE; step = step > 0 ? -step : 1 - step) {
      int row = event.y() - step;
      if (row >= 0 && row <= CELLS && endedBefore[row] == event.x()) {
        int map = start + (1 + Integer.signum(step)) * EDGE_GRID * EDGE_GRID;
        spread(map, EDGE_GRID, event, EDGE_WEIGHT);
        return;
      }
    }
  }

  private void spread(int map, int grid, ExtremalPoint event, int weight) {
    int x = sixteenthsOfNode(event.x(), grid);
    int y = sixteenthsOfNode(event.y(), grid);
    int node = map + x / 16 * grid + y / 16;
    sums[node] += weight * (16 - x % 16) * (16 - y % 16);
    sums[node + 1] += weight * (16 - x % 16) * (y % 16);
    sums[node + grid] += weight * (x % 16) * (16 - y % 16);
    sums[node + grid + 1] += weight * (x % 16) * (y % 16);
  }

  private static int sixteenthsOfNode(int cell, int grid) {
    return Math.min(cell * (grid - 1) * 16 / CELLS, (grid - 1) * 16 - 1);
  }
}
