package flyspot.app.internal.papers;

import flyspot.app.eval.Outcome;
import flyspot.kernel.Bitmap;
import flyspot.kernel.internal.Svg;
import java.util.List;
import java.util.Objects;

/** Draws scanned samples in rows. One that was not read is red, with the answer under it. */
final class SampleSheet {
  private static final int COLUMNS = 16;
  private static final int FRAME = 48;
  private static final int WIDTH = 56;
  private static final int HEIGHT = 68;

  private SampleSheet() {}

  static String svg(List<Bitmap> frames, List<Outcome> outcomes) {
    Svg svg = new Svg();
    for (int i = 0; i < frames.size(); i++) {
      int x = WIDTH * (i % COLUMNS);
      int y = HEIGHT * (i / COLUMNS);
      Outcome outcome = outcomes.get(i);
      String colour = outcome.correct() ? Svg.BLACK : Svg.RED;
      svg.bitmap(frames.get(i), x, y, FRAME / (double) frames.get(i).width(), colour);
      if (!outcome.correct()) {
        String answer = Objects.requireNonNullElse(outcome.answer(), "reject");
        svg.text(x + FRAME / 2.0, y + FRAME + 14, answer, "text-anchor", "middle", "fill", colour);
      }
    }
    int rows = (frames.size() + COLUMNS - 1) / COLUMNS;
    return svg.document(WIDTH * COLUMNS, HEIGHT * rows, "The samples as they were scanned");
  }
}
