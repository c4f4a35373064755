package flyspot.app.labs.internal.checks;

import flyspot.app.circuit.FaultPicture;
import flyspot.app.labs.Check;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.numerals.DrawnDetector;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.scanner.Detector;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import flyspot.verifier.Drawing;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Marks lab 3: proves the mended drawings, and runs the student's pictures through the faulty ones
 * as they were handed out.
 */
public final class FaultsCheck implements Check {
  private static final List<String> DRAWINGS = List.of("a", "b", "c", "d");
  private static final String ALL = "all.txt";
  private static final int MOST_CELLS_A_SIDE = 6;
  private static final int MOST_PICTURE_BYTES = 4096;
  private static final int WANTED_INK_CELLS = 6;

  private static final double REPAIR_POINTS = 10;
  private static final double PICTURE_POINTS = 11;
  private static final double SHARED_PICTURE_POINTS = 5;
  private static final double ALL_POINTS = 16;
  private static final double POINTS_A_SPARE_CELL = 2;
  private static final double LARGE_ALL_POINTS = 4;

  private final String folder;

  private record Credit(double score, String remark) {}

  public FaultsCheck(String folder) {
    this.folder = folder;
  }

  @Override
  public List<String> fileNames() {
    return Stream.concat(
            DRAWINGS.stream().flatMap(name -> Stream.of(name + ".circ", name + ".txt")),
            Stream.of(ALL))
        .toList();
  }

  @Override
  public Mark mark(Submission submission) {
    List<Mark.Item> items = new ArrayList<>();
    Map<String, String> attachments = new HashMap<>();
    for (String name : DRAWINGS) {
      items.add(
          Answers.item(name + ".circ", REPAIR_POINTS, () -> repair(submission, name, attachments)));
      items.add(ownPicture(submission, name));
    }
    items.add(pictureOfAll(submission));
    return new Mark(items, "", attachments);
  }

  private static Answers.Outcome repair(
      Submission submission, String name, Map<String, String> attachments) {
    Submission.Entry file = file(submission, name + ".circ");
    // Asking for the circuit by name keeps one right drawing from serving for all four.
    Verification proof =
        Verifier.verify(
            Drawing.of(file.path(), file.bytes()),
            StateTable.extremalDetector(),
            StateMachineCheck.LIMITED.withCircuit("detector_" + name));
    proof
        .counterexample()
        .flatMap(FaultPicture::of)
        .ifPresent(fault -> attachments.put("fault-" + name + ".svg", fault.svg()));
    boolean proved = proof.verdict() == Verdict.EQUIVALENT;
    return new Answers.Outcome(
        proved, proved ? "proved" : proof.summary().lines().findFirst().orElseThrow());
  }

  private Mark.Item ownPicture(Submission submission, String name) {
    String item = name + ".txt";
    return pictureItem(
        item,
        PICTURE_POINTS,
        () -> {
          List<String> exposed = exposedBy(picture(submission, item));
          if (!exposed.contains(name)) {
            return new Credit(0, "the faulty " + name + ".circ gets this picture right");
          }
          return exposed.size() == 1
              ? new Credit(PICTURE_POINTS, "exposes " + name + " alone")
              : new Credit(
                  SHARED_PICTURE_POINTS,
                  "exposes " + String.join(", ", exposed) + "; look at every pair of columns");
        });
  }

  private Mark.Item pictureOfAll(Submission submission) {
    return pictureItem(
        ALL,
        ALL_POINTS,
        () -> {
          Bitmap picture = picture(submission, ALL);
          int exposed = exposedBy(picture).size();
          if (exposed < DRAWINGS.size()) {
            return new Credit(0, "exposes " + exposed + " of the four drawings");
          }
          int spare = Math.max(0, picture.inkCount() - WANTED_INK_CELLS);
          return new Credit(
              Math.max(LARGE_ALL_POINTS, ALL_POINTS - POINTS_A_SPARE_CELL * spare),
              Text.format(
                  "exposes all four with %d cells of ink; %d are enough",
                  picture.inkCount(), WANTED_INK_CELLS));
        });
  }

  private static Mark.Item pictureItem(String name, double points, Supplier<Credit> judge) {
    try {
      Credit credit = judge.get();
      return new Mark.Item(name, credit.score, points, credit.remark);
    } catch (BadInputException fault) {
      return Mark.Item.of(name, false, points, String.valueOf(fault.getMessage()));
    }
  }

  private List<String> exposedBy(Bitmap picture) {
    List<ExtremalPoint> right = Detector.detect(picture);
    return DRAWINGS.stream().filter(name -> !faultyEvents(name, picture).equals(right)).toList();
  }

  private List<ExtremalPoint> faultyEvents(String name, Bitmap picture) {
    byte[] given = CourseFiles.starterFile(folder, name + ".circ");
    try (DrawnDetector detector =
        new DrawnDetector(Drawing.of(name, given), VerifyOptions.BUILTIN)) {
      return Detector.detect(picture, detector, null);
    }
  }

  private static Bitmap picture(Submission submission, String fileName) {
    Submission.Entry file = file(submission, fileName);
    byte[] bytes = file.bytes();
    List<Picture> pictures =
        bytes.length > MOST_PICTURE_BYTES ? List.of() : PictureFiles.read(file.path(), bytes);
    if (pictures.size() == 1) {
      Bitmap cells = pictures.get(0).cells();
      if (Math.max(cells.width(), cells.height()) <= MOST_CELLS_A_SIDE) {
        return cells;
      }
    }
    throw new BadInputException(
        file.path(), "not one picture of at most " + MOST_CELLS_A_SIDE + " cells a side");
  }

  private static Submission.Entry file(Submission submission, String fileName) {
    return submission.named(fileName).orElseThrow(() -> submission.missing(fileName));
  }
}
