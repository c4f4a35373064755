package flyspot.app.cli.figures;

import flyspot.app.cli.DemoStep;
import flyspot.app.eval.Score;
import flyspot.app.figures.FigureReader;
import flyspot.app.figures.sketch.Sketcher;
import flyspot.kernel.Ink;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.TextTable;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.internal.pictures.GalleryPicture;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkWriter;
import java.nio.file.Path;
import java.util.List;

/** Reads a few synthetic sketches, at any angle and in any strokes, by both methods. */
public final class FiguresDemo implements DemoStep {
  private static final List<String> LABELS =
      List.of("triangle", "rectangle", "terminal", "or-gate", "crt", "cross");

  @Override
  public Shown run(Path folder) {
    FigureDictionary dictionary = FigureDictionary.bundled();
    FigureReader paper = FigureReader.of(Method.PAPER);
    FigureReader tuned = FigureReader.of(Method.TUNED);
    Sketcher sketcher = new Sketcher(1);
    TextTable table = new TextTable().row("sketched", "strokes", "paper", "tuned");
    StringBuilder samples = new StringBuilder();
    boolean passed = true;
    for (String label : LABELS) {
      Ink ink = sketcher.byHand(dictionary.entry(label).orElseThrow().shape());
      String answer = tuned.read(ink).label().orElse(Score.REJECT);
      table.row(label, ink.strokes().size(), paper.read(ink).label().orElse(Score.REJECT), answer);
      samples.append(InkWriter.ndjson(InkSample.of(label, ink, label)));
      passed &= answer.equals(label);
    }
    Path file = folder.resolve("figures.ndjson");
    OutputFiles.write(file, samples.toString());
    OutputFiles.write(folder.resolve("figures.svg"), GalleryPicture.svg(dictionary));
    return new Shown(
        "Pen, tablet, line segments: figures",
        table.toString().stripTrailing(),
        passed,
        List.of(
            "flyspot read figures " + file + " --explain",
            "flyspot tablet " + file + " --vcd " + folder.resolve("tablet.vcd")));
  }
}
