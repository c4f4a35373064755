package flyspot.recognizers.corners.internal.training;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerClassifier;
import flyspot.recognizers.corners.CornerCoding;
import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.corners.internal.dictionary.IndexEntry;
import flyspot.recognizers.corners.internal.paper.FeatureCodes;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import flyspot.recognizers.skeleton.internal.training.Distortion;
import flyspot.recognizers.skeleton.internal.training.PenLines;
import java.util.ArrayList;
import java.util.List;

/** Synthetic hands copy a sample, to learn which codes each of its corners can take. */
public final class Habits {
  private static final int HANDS = 18;

  private Habits() {}

  /** For each corner, eight digits: in how many ninths of the hands it has each code. */
  public static List<String> of(String label, List<List<Point>> lines) {
    List<List<Point>> outline = PenLines.simplifiedInBox(lines);
    int[][] times = new int[Corner.values().length][FeatureCodes.MEANINGS.size()];
    for (int i = 0; i < HANDS; i++) {
      Distortion hand = new Distortion((long) label.hashCode() * HANDS + i);
      Bitmap copy = hand.pen(CornerClassifier.FRAME_SIZE).write(Lines.mapped(outline, hand));
      CornerCoding coding = CornerCoding.of(copy, Method.TUNED);
      for (Corner corner : Corner.values()) {
        FeatureCodes.digitsAt(coding.features(), corner)
            .forEach(digit -> times[corner.ordinal()][digit]++);
      }
    }
    List<String> habits = new ArrayList<>();
    for (int[] corner : times) {
      StringBuilder ninths = new StringBuilder();
      for (int count : corner) {
        ninths.append((count * IndexEntry.MOST_HABIT + HANDS - 1) / HANDS);
      }
      habits.add(ninths.toString());
    }
    return habits;
  }
}
