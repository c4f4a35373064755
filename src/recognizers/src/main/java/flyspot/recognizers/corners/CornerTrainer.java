package flyspot.recognizers.corners;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.dictionary.WordReader;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import flyspot.recognizers.skeleton.internal.training.Distortion;
import flyspot.recognizers.skeleton.internal.training.PenLines;
import java.util.ArrayList;
import java.util.List;

/** Files samples of kanji by their corners. The same sample gives the same entry. */
public final class CornerTrainer {
  private static final int HANDS = 18;

  private CornerTrainer() {}

  /** An index of one scanned sample; {@link CornerIndex#join} puts such together. */
  public static CornerIndex learn(String label, Bitmap frame) {
    WordReader.requireLabel(label);
    CornerCoding coding = CornerCoding.of(frame, Method.PAPER);
    Skeleton skeleton = coding.skeleton();
    if (!LineElements.canCut(skeleton)) {
      throw new BadInputException("the sample of " + label + " has no lines");
    }
    float[] mesh = IndexEntry.MESH.of(LineElements.of(skeleton, 2));
    List<String> habits = habits(label, PenLines.of(skeleton));
    return new CornerIndex(List.of(IndexEntry.of(label, coding.codes(), habits, mesh)));
  }

  // Synthetic hands copy the sample, to learn which codes each of its corners can take.
  private static List<String> habits(String label, List<List<Point>> lines) {
    List<List<Point>> outline = PenLines.simplifiedInBox(lines);
    int[][] times = new int[Corner.values().length][FeatureCodes.MEANINGS.size()];
    for (int i = 0; i < HANDS; i++) {
      Distortion hand = new Distortion((long) label.hashCode() * HANDS + i);
      Bitmap copy = hand.pen(CornerClassifier.FRAME_SIZE).write(Lines.mapped(outline, hand));
      CornerCoding coding = CornerCoding.of(copy, Method.TUNED);
      for (Corner corner : Corner.values()) {
        coding.digits(corner).forEach(digit -> times[corner.ordinal()][digit]++);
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
