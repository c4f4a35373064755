package flyspot.app.workbench.pages.figures;

import flyspot.app.workbench.pages.Pad;
import flyspot.app.workbench.pages.Sample;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.InputFiles;
import flyspot.tablet.files.InkFiles;
import java.util.List;
import java.util.stream.IntStream;

/** Synthetic sketches: ruled drawings, bent a little so that they look drawn freehand. */
final class FigureSamples {
  private static final double WAVE_MM = 0.7;
  private static final double STEP_MM = 2;

  private FigureSamples() {}

  static List<Sample<List<double[][]>>> all() {
    return List.of(
        sample("Flowchart", "flowchart.svg"),
        sample("Gates", "gates.svg"),
        sample("In pieces", "pieces.svg"));
  }

  private static Sample<List<double[][]>> sample(String title, String name) {
    byte[] file =
        InputFiles.resource(FigureSamples.class, "/flyspot/app/workbench/samples/" + name);
    List<Stroke> ruled = InkFiles.read(name, file).get(0).ink().strokes();
    List<Stroke> bent =
        IntStream.range(0, ruled.size()).mapToObj(i -> bent(ruled.get(i), i)).toList();
    return new Sample<>(title, Pad.TABLET.strokes(Ink.of(bent)));
  }

  private static Stroke bent(Stroke ruled, int phase) {
    Stroke.Builder bent = new Stroke.Builder();
    double along = 0;
    for (int i = 1; i < ruled.size(); i++) {
      int steps = (int) Math.ceil(ruled.stepTo(i) / STEP_MM);
      for (int step = i == 1 ? 0 : 1; step <= steps; step++) {
        double part = step / (double) Math.max(1, steps);
        double at = along + part * ruled.stepTo(i);
        bent.add(
            ruled.x(i - 1) + part * (ruled.x(i) - ruled.x(i - 1)) + wave(at / 9 + phase),
            ruled.y(i - 1) + part * (ruled.y(i) - ruled.y(i - 1)) + wave(at / 7 + 2 * phase));
      }
      along += ruled.stepTo(i);
    }
    return bent.build();
  }

  private static double wave(double angle) {
    return WAVE_MM * StrictMath.sin(angle);
  }
}
