package flyspot.app.figures.sketch;

import flyspot.app.figures.internal.sketching.DemoFlowchart;
import flyspot.kernel.Ink;
import java.util.List;

/**
 * A synthetic flowchart with a loop, in a shaky hand, for demonstrations.
 *
 * @deprecated Use {@link Sketcher} for synthetic drawings. {@code flyspot demo} writes this one as
 *     an ink file.
 */
@Deprecated
public final class SampleFlowchart {
  /** Its closed figures, in the order of drawing. */
  public static final List<String> LABELS = DemoFlowchart.LABELS;

  private SampleFlowchart() {}

  /** In millimetres. */
  public static Ink ink() {
    return DemoFlowchart.ink();
  }
}
