package flyspot.recognizers.characters.internal.tuned;

import java.util.Arrays;
import java.util.List;

/** Compares a direction map with those of all templates at once. */
final class Preselection {
  // One row for each element of the map, so that the loop over templates runs in vector registers.
  private final float[][] rows;

  Preselection(List<Glyph> templates) {
    rows = new float[DirectionMap.LENGTH][templates.size()];
    for (int template = 0; template < templates.size(); template++) {
      float[] map = DirectionMap.of(templates.get(template));
      for (int i = 0; i < map.length; i++) {
        rows[i][template] = map[i];
      }
    }
  }

  /** For each template, from 0 for the same map to 1 for nothing in common. */
  float[] distances(Glyph glyph) {
    float[] map = DirectionMap.of(glyph);
    float[] distances = new float[rows[0].length];
    Arrays.fill(distances, 1);
    for (int i = 0; i < map.length; i++) {
      if (map[i] > 0) {
        subtract(distances, map[i], rows[i]);
      }
    }
    for (int i = 0; i < distances.length; i++) {
      distances[i] = (float) Math.sqrt(Math.abs(distances[i]));
    }
    return distances;
  }

  /** The indices of the smallest distances, the nearest first. */
  static int[] nearest(float[] distances, int count) {
    int[] nearest = new int[Math.min(count, distances.length)];
    for (int i = 0; i < distances.length; i++) {
      int place = Math.min(i, nearest.length);
      for (; place > 0 && distances[i] < distances[nearest[place - 1]]; place--) {
        if (place < nearest.length) {
          nearest[place] = nearest[place - 1];
        }
      }
      if (place < nearest.length) {
        nearest[place] = i;
      }
    }
    return nearest;
  }

  private static void subtract(float[] sums, float factor, float[] row) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] -= factor * row[i];
    }
  }
}
