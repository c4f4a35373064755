package flyspot.recognizers.corners;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.internal.dictionary.IndexEntry;
import flyspot.recognizers.corners.internal.training.Habits;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.dictionary.WordReader;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.training.PenLines;
import java.util.List;

/** Files samples of kanji by their corners. The same sample gives the same entry. */
public final class CornerTrainer {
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
    List<String> habits = Habits.of(label, PenLines.of(skeleton));
    return new CornerIndex(List.of(IndexEntry.of(label, coding.codes(), habits, mesh)));
  }
}
