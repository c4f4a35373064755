package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.skeleton.internal.geometry.LineElements.Element;
import java.util.List;

/**
 * Short pieces of line in arrays, for the inner loops that compare every piece with every other.
 */
final class Pieces {
  /** The usual length of a piece, in the normalized box of 64. */
  static final double CELLS = 3.5;

  final int count;
  final float[] x;
  final float[] y;
  final float[] unitX;
  final float[] unitY;
  final float[] length;
  final float totalLength;

  Pieces(List<Element> elements) {
    count = elements.size();
    x = new float[count];
    y = new float[count];
    unitX = new float[count];
    unitY = new float[count];
    length = new float[count];
    float total = 0;
    for (int i = 0; i < count; i++) {
      Element element = elements.get(i);
      length[i] = (float) Math.max(1e-3, element.length());
      x[i] = (float) element.x();
      y[i] = (float) element.y();
      unitX[i] = (float) element.dx() / length[i];
      unitY[i] = (float) element.dy() / length[i];
      total += length[i];
    }
    totalLength = total;
  }
}
