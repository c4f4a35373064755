package flyspot.app.numerals;

import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.internal.pictures.NumeralPicture;
import flyspot.scanner.Frame;
import flyspot.scanner.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Shows how numerals were read: frames with their points, sequences, and the tree or the scores.
 */
public final class NumeralExplanation {
  private NumeralExplanation() {}

  public static String text(NumeralReading reading) {
    return NumeralPicture.text(shown(reading));
  }

  /** One picture for all the readings, which were made with the given tree. */
  public static String svg(List<NumeralReading> readings, ClassificationTree tree) {
    return NumeralPicture.svg(readings.stream().map(NumeralExplanation::shown).toList(), tree);
  }

  private static NumeralPicture.Reading shown(NumeralReading reading) {
    List<NumeralPicture.Scan> scans = new ArrayList<>();
    for (Frame frame : reading.frames()) {
      String sweep = Sweep.values()[scans.size()].name().toLowerCase(Locale.ROOT);
      scans.add(new NumeralPicture.Scan("Scan " + sweep, frame.cells(), frame.points()));
    }
    return new NumeralPicture.Reading(reading.decision(), scans, reading.clocks());
  }
}
