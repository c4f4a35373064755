package flyspot.app.labs;

import flyspot.app.labs.internal.checks.CourseFiles;
import flyspot.app.labs.internal.checks.DetectorCheck;
import flyspot.app.labs.internal.checks.FaultsCheck;
import flyspot.app.labs.internal.checks.FirmwareCheck;
import flyspot.app.labs.internal.checks.KanjiCheck;
import flyspot.app.labs.internal.checks.NumeralTreeCheck;
import flyspot.app.labs.internal.checks.PrimitivesCheck;
import flyspot.app.labs.internal.checks.ScannerCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The labs that come with Flyspot. Their handouts and starters are the files of {@code labs/}. */
public final class Course {
  private Course() {}

  /** In the order of their numbers. */
  public static List<Lab> labs() {
    List<Lab> labs = new ArrayList<>();
    labs.add(
        lab(
            "1-scanner",
            "The scanner: resolution, spot, noise and waveforms",
            new ScannerCheck("1-scanner")));
    labs.add(
        lab(
            "2-detector",
            "Design the extremal-point detector, and prove it",
            new DetectorCheck("2-detector")));
    labs.add(
        lab("3-faults", "Find the faults in four detector drawings", new FaultsCheck("3-faults")));

    labs.add(
        lab(
            "4-numeral-tree",
            "Grow a numeral tree, and score it on new writers",
            new NumeralTreeCheck()));

    labs.add(
        new Lab(
            "5",
            "Make slow figure firmware meet 0.5 s",
            new FirmwareCheck("5-firmware"),
            () -> FirmwareCheck.starter("5-firmware")));

    labs.add(
        lab(
            "6-primitives",
            "Choose stroke primitives by mutual information",
            new PrimitivesCheck("6-primitives")));

    labs.add(
        lab(
            "7-kanji",
            "Line structure against four corners, on your own handwriting",
            new KanjiCheck("7-kanji")));

    return labs;
  }

  /** A lab by its number, such as {@code 2}. */
  public static Optional<Lab> lab(String number) {
    String plain = number.replaceFirst("(?i)^(?:lab)?-?0?(\\d)(-[a-z-]+)?$", "$1");
    return labs().stream().filter(lab -> lab.name().equals(plain)).findFirst();
  }

  private static Lab lab(String folder, String title, Check check) {
    return new Lab(
        folder.substring(0, folder.indexOf('-')), title, check, () -> CourseFiles.starter(folder));
  }
}
