package flyspot.recognizers.corners;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.internal.tuned.ShortList;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import java.util.List;

/** Narrows a frame down to a few kanji by its four corners, after Shen and others. Thread-safe. */
public final class CornerClassifier {
  /** The cells along each side of a frame. */
  public static final int FRAME_SIZE = 48;

  // More than this is noise; the densest kanji have half as many.
  private static final int MOST_NODES = 130;

  private final Method method;
  private final CornerIndex index;
  private final ShortList shortList;

  /** A classifier that answers with those kanji of the index that the classes allow. */
  public CornerClassifier(Method method, CornerIndex index, Classes classes) {
    classes.requireAnyOf(index.labels());
    this.method = method;
    this.index = index.only(classes);
    shortList = new ShortList(this.index.entries());
  }

  /** Reads a frame of 48 by 48 that the kanji fills in width or height. */
  public CornerReading read(Bitmap frame) {
    CornerCoding coding = CornerCoding.of(frame, method);
    if (!LineElements.canCut(coding.skeleton()) || coding.nodes().size() > MOST_NODES) {
      return new CornerReading(coding, List.of(), List.of());
    }
    if (method == Method.PAPER) {
      List<String> group =
          coding.codes().stream()
              .flatMap(code -> index.kanjiWith(code).stream())
              .distinct()
              .toList();
      return new CornerReading(coding, group, group);
    }
    return shortList.read(coding);
  }

  /** A list as long as a reading's, by the direction mesh alone. It shows what the corners add. */
  public List<String> withoutCorners(CornerReading reading) {
    int length = reading.candidates().size();
    return length == 0 ? List.of() : shortList.byMeshAlone(reading.coding(), length);
  }
}
