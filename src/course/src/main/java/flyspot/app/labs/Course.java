package flyspot.app.labs;

import flyspot.app.labs.internal.course.detector.DetectorLab;
import flyspot.app.labs.internal.course.faults.FaultsLab;
import flyspot.app.labs.internal.course.firmware.FirmwareLab;
import flyspot.app.labs.internal.course.kanji.KanjiLab;
import flyspot.app.labs.internal.course.numerals.NumeralTreeLab;
import flyspot.app.labs.internal.course.primitives.PrimitivesLab;
import flyspot.app.labs.internal.course.scanner.ScannerLab;
import java.util.List;
import java.util.Optional;

/** The labs that come with Flyspot. Their handouts and starters are the files of {@code labs/}. */
public final class Course {
  private Course() {}

  /** In the order of their numbers. */
  public static List<Lab> labs() {
    return List.of(
        ScannerLab.lab(),
        DetectorLab.lab(),
        FaultsLab.lab(),
        NumeralTreeLab.lab(),
        FirmwareLab.lab(),
        PrimitivesLab.lab(),
        KanjiLab.lab());
  }

  /** A lab by its number, such as {@code 2}. */
  public static Optional<Lab> lab(String number) {
    String plain = number.replaceFirst("(?i)^(?:lab)?-?0?(\\d)(-[a-z-]+)?$", "$1");
    return labs().stream().filter(lab -> lab.name().equals(plain)).findFirst();
  }
}
