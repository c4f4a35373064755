package flyspot.app.cli.kanji;

import flyspot.app.cli.DemoStep;
import flyspot.app.kanji.CornerExplanation;
import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiExplanation;
import flyspot.app.kanji.KanjiReader;
import flyspot.app.kanji.internal.scanning.Papers;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerReading;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Reads a synthetic 味 with both methods, and files a synthetic 仕 by its corners. */
public final class KanjiDemo implements DemoStep {
  static final Ink TASTE =
      Ink.of(
          Stroke.of(6, 28, 8, 66),
          Stroke.of(6, 29, 28, 27, 26, 60),
          Stroke.of(8, 62, 27, 60),
          Stroke.of(44, 25, 84, 22),
          Stroke.of(37, 47, 93, 43),
          Stroke.of(62, 3, 63, 98),
          Stroke.of(61, 47, 50, 67, 31, 84),
          Stroke.of(65, 47, 78, 68, 98, 82));

  static final Ink SERVE =
      Ink.of(
          Stroke.of(30, 4, 20, 28, 3, 50),
          Stroke.of(20, 30, 20, 97),
          Stroke.of(34, 43, 97, 39),
          Stroke.of(64, 6, 64, 85),
          Stroke.of(41, 87, 91, 85));

  @Override
  public Shown run(Path folder) {
    Paper taste = Papers.of(TASTE);
    Paper serve = Papers.of(SERVE);
    Path tasteFile = folder.resolve("kanji.png");
    Path serveFile = folder.resolve("corners.png");
    OutputFiles.write(tasteFile, PictureEncoder.png(taste));
    OutputFiles.write(serveFile, PictureEncoder.png(serve));
    KanjiReading paper = KanjiReader.of(Method.PAPER).read(taste);
    KanjiReading tuned = KanjiReader.of(Method.TUNED).read(taste);
    CornerReading corners = CornerReader.of(Method.PAPER).read(serve);
    OutputFiles.write(folder.resolve("kanji.svg"), KanjiExplanation.svg(List.of(paper, tuned)));
    OutputFiles.write(folder.resolve("corners.svg"), CornerExplanation.svg(List.of(corners)));
    List<Integer> left = paper.stages().stream().map(stage -> stage.left().size()).toList();
    return new Shown(
        "Kanji: line structure (Ogi) and four corners (Shen)",
        Text.format(
            "kanji.png: paper reads %s (its stages leave %s of 1,945), tuned reads %s%n"
                + "corners.png: code %s, under which are filed %s",
            Objects.requireNonNullElse(paper.label(), "nothing"),
            left,
            Objects.requireNonNullElse(tuned.label(), "nothing"),
            Objects.requireNonNullElse(corners.code(), "nothing"),
            String.join(" ", corners.candidates())),
        "味".equals(paper.label())
            && "味".equals(tuned.label())
            && corners.candidates().contains("仕"),
        List.of(
            "flyspot read kanji " + tasteFile + " --method paper --explain",
            "flyspot read corners " + serveFile + " --explain"));
  }
}
