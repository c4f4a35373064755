package flyspot.app.cli.characters;

import flyspot.app.characters.CharacterChain;
import flyspot.app.cli.DemoStep;
import flyspot.app.eval.Score;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.TextTable;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.Explanation;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Reads a few synthetic characters by both methods. 田 has a wrong order, and 子 a join. */
public final class CharactersDemo implements DemoStep {
  private static final String SAMPLES = "characters.ndjson";

  @Override
  public Shown run(Path folder) {
    byte[] bytes = InputFiles.resource(CharactersDemo.class, SAMPLES);
    Path file = folder.resolve(SAMPLES);
    OutputFiles.write(file, bytes);
    CharacterChain paper = CharacterChain.standard(Method.PAPER);
    CharacterChain tuned = CharacterChain.standard(Method.TUNED);
    TextTable table =
        new TextTable().row("written", "primitives and back strokes", "paper", "tuned");
    List<InkSample> samples = InkFiles.read(SAMPLES, bytes);
    boolean passed = true;
    for (InkSample sample : samples) {
      Explanation stages = paper.explain(sample.ink(), null);
      String answer = Objects.requireNonNullElse(tuned.read(sample.ink()).label(), Score.REJECT);
      table.row(
          sample.label(),
          stages.spelling(),
          Objects.requireNonNullElse(stages.reading().label(), Score.REJECT),
          answer);
      passed &= sample.accepts(answer);
    }
    OutputFiles.write(
        folder.resolve("characters.svg"), tuned.explain(samples.get(1).ink(), null).svg());
    return new Shown(
        "Pen, tablet, stroke primitives: characters",
        table + "田 is written in a wrong order, and 子 with two strokes joined.",
        passed,
        List.of("flyspot read characters " + file + " --method paper --explain"));
  }
}
