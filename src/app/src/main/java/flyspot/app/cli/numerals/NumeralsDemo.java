package flyspot.app.cli.numerals;

import flyspot.app.cli.DemoStep;
import flyspot.app.numerals.NumeralExplanation;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.internal.pictures.PointsView;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.scanner.picture.PictureFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Reads a row of synthetic digits with both methods. */
public final class NumeralsDemo implements DemoStep {
  private static final String DIGITS = "0123456789";
  private static final int EXPLAINED = 6;

  @Override
  public Shown run(Path folder) {
    Path row = folder.resolve("digits.png");
    Path single = folder.resolve("digit.png");
    OutputFiles.write(row, PictureEncoder.png(SyntheticDigits.row(DIGITS)));
    OutputFiles.write(single, PictureEncoder.png(SyntheticDigits.neat(EXPLAINED)));
    NumeralDictionary dictionary = NumeralDictionary.bundled();
    NumeralReader paper = NumeralReader.of(dictionary, Method.PAPER);
    Picture picture = PictureFiles.read(row).get(0);
    String byTree = Objects.requireNonNullElse(paper.text(picture), "nothing");
    String tuned =
        Objects.requireNonNullElse(
            NumeralReader.of(dictionary, Method.TUNED).text(picture), "nothing");
    NumeralReading reading = paper.read(SyntheticDigits.neat(EXPLAINED));
    OutputFiles.write(
        folder.resolve("digit.svg"), NumeralExplanation.svg(List.of(reading), dictionary.tree()));
    return new Shown(
        "Numerals: scanner and two-cell detector (Kato)",
        Text.format(
            "digits.png: paper reads %s, tuned reads %s%nThe points of the %d: %s",
            byTree, tuned, EXPLAINED, PointsView.sequence(reading.frames().get(0).points())),
        DIGITS.equals(byTree) && DIGITS.equals(tuned),
        List.of("flyspot read numerals " + single + " --method paper --explain"));
  }
}
