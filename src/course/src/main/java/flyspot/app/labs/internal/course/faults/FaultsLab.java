package flyspot.app.labs.internal.course.faults;

import flyspot.app.circuit.FaultPicture;
import flyspot.app.labs.Lab;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.course.CourseFiles;
import flyspot.app.labs.internal.drawings.FlyspotsDrawings;
import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.app.labs.internal.drawings.OurExports;
import flyspot.app.labs.internal.drawings.StateMachineCheck;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.KeyedCheck;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.app.labs.internal.lab.Task;
import flyspot.app.labs.internal.submissions.Lookup;
import flyspot.app.numerals.DrawnDetector;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.scanner.Detector;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.inspect.Inquiry;
import flyspot.verifier.internal.inspect.Outline;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Marks lab 3: proves the mended drawings, sees that they are the given ones, and runs the
 * student's pictures through the faulty ones as they were handed out.
 */
public final class FaultsLab extends KeyedCheck {
  private static final CourseFiles FILES = new CourseFiles("3-faults");
  private static final List<String> DRAWINGS = List.of("a", "b", "c", "d");
  private static final OurExports EXPORTS =
      new OurExports(List.of(Specification.of(StateTable.extremalDetector())));
  private static final String ALL = "all.txt";
  private static final int MOST_CELLS_A_SIDE = 6;
  private static final int MOST_PICTURE_BYTES = 4096;
  private static final int WANTED_INK_CELLS = 6;

  /**
   * With less ink than this in all five pictures, students may well find the same by themselves.
   */
  private static final int FEWEST_TELLING_CELLS = 32;

  private static final double REPAIR_POINTS = 10;
  private static final double PICTURE_POINTS = 11;
  private static final double SHARED_PICTURE_POINTS = 5;
  private static final double ALL_POINTS = 16;
  private static final double POINTS_A_SPARE_CELL = 2;
  private static final double LARGE_ALL_POINTS = 4;

  private final LabRules rules;
  private final Optional<FaultsTask> ownFaults;

  private record Credit(double score, String remark) {}

  private FaultsLab(LabRules rules, Optional<Task> task) {
    super(task);
    this.rules = rules;
    ownFaults = task.map(FaultsTask::new);
  }

  public static Lab lab() {
    return FILES.lab(
        "Find the faults in four detector drawings",
        new FaultsLab(LabRules.DEFAULT, Optional.empty()));
  }

  @Override
  public List<String> fileNames() {
    return Stream.concat(
            DRAWINGS.stream().flatMap(name -> Stream.of(name + ".circ", name + ".txt")),
            Stream.of(ALL))
        .toList();
  }

  @Override
  public Assessment examine(Submission submission) {
    return new Marking(submission).assessment();
  }

  @Override
  public Map<String, String> flyspotsOwn() {
    return FlyspotsDrawings.ALL;
  }

  @Override
  public LabCheck under(LabRules changed) {
    if (!changed.parts().isEmpty()) {
      throw new BadInputException("lab 3 hands its drawings out, so their parts cannot be limited");
    }
    HandedInDrawing.requireKnown(changed.pins(), signals());
    return new FaultsLab(changed, task);
  }

  @Override
  protected KeyedCheck forTask(Task own) {
    return new FaultsLab(rules, Optional.of(own));
  }

  @Override
  protected void personalize(Map<String, byte[]> starter) {
    DRAWINGS.forEach(name -> starter.put(name + ".circ", given(name)));
    Verification first =
        Verifier.verify(
            Drawing.of("a", given("a")), StateTable.extremalDetector(), VerifyOptions.BUILTIN);
    String picture = first.counterexample().flatMap(FaultPicture::of).orElseThrow().svg();
    starter.put("img/counterexample.svg", picture.getBytes(StandardCharsets.UTF_8));
    FILES.rewriteHandout(starter, Map.of("cells", wantedInk()));
  }

  private static List<String> signals() {
    return StateMachineCheck.signalsOf(StateTable.extremalDetector());
  }

  private byte[] given(String name) {
    return ownFaults
        .map(own -> own.drawing(name).getBytes(StandardCharsets.UTF_8))
        .orElseGet(() -> FILES.starterFile(name + ".circ"));
  }

  private int wantedInk() {
    return ownFaults.map(own -> own.pictureOfAll().inkCount()).orElse(WANTED_INK_CELLS);
  }

  /** What one submission earns. */
  private final class Marking {
    private final Submission submission;
    private final List<Mark.Item> items = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final Map<String, String> attachments = new HashMap<>();
    private final Set<String> fingerprints = new HashSet<>();
    private final Map<String, Drawing> faulty = new HashMap<>();
    private final List<Bitmap> pictures = new ArrayList<>();

    Marking(Submission submission) {
      this.submission = submission;
    }

    Assessment assessment() {
      for (String name : DRAWINGS) {
        judge(name + ".circ", REPAIR_POINTS, file -> repair(file, name));
        judge(name + ".txt", PICTURE_POINTS, file -> picture(file, p -> ownPicture(p, name)));
      }
      judge(ALL, ALL_POINTS, file -> picture(file, this::pictureOfAll));
      if (pictures.stream().mapToInt(Bitmap::inkCount).sum() >= FEWEST_TELLING_CELLS) {
        fingerprints.add(
            Assessment.fingerprint(pictures.stream().map(FaultsLab::inkOf).toList().toString()));
      }
      return new Assessment(new Mark(items, "", attachments, doubts), fingerprints);
    }

    /** A file that is missing or cannot be read costs only its own points. */
    private void judge(String fileName, double points, Function<Submission.Entry, Credit> judge) {
      Credit credit;
      try {
        credit =
            Lookup.namedOrRenamed(submission, fileName)
                .map(judge)
                .orElseGet(() -> missing(fileName));
      } catch (BadInputException fault) {
        credit = doubt(HandedInDrawing.causeOf(fault));
      }
      items.add(new Mark.Item(fileName, credit.score, points, credit.remark));
    }

    private Credit missing(String fileName) {
      String remark = String.valueOf(submission.missing(fileName).getMessage());
      return Lookup.renamed(submission, fileName).isEmpty() ? new Credit(0, remark) : doubt(remark);
    }

    private Credit doubt(String cause) {
      doubts.add(cause);
      return new Credit(0, cause);
    }

    private Credit repair(Submission.Entry file, String name) {
      if (Drawing.isVerilog(file.path())) {
        fingerprints.addAll(EXPORTS.fingerprints(file));
        return new Credit(0, "is Verilog; mend the drawing that you were given");
      }
      HandedInDrawing handedIn = new HandedInDrawing(file, submission);
      String circuit = "detector_" + name;
      if (handedIn.drawing().circuits().stream().noneMatch(circuit::equalsIgnoreCase)) {
        fingerprints.addAll(handedIn.fingerprints(handedIn.mainCircuit()));
        return new Credit(
            0, "has no circuit " + circuit + "; mend the drawing that you were given");
      }
      VerifyOptions options = handedIn.options(rules, signals()).withCircuit(circuit);
      Inquiry inquiry;
      try {
        inquiry =
            new Inquiry(
                handedIn.drawing(), Specification.of(StateTable.extremalDetector()), options);
      } catch (BadInputException refusal) {
        attachments.putAll(handedIn.pictures("schematic-" + name, refusal));
        throw refusal;
      }
      attachments.putAll(handedIn.pictures("schematic-" + name, inquiry));
      Verification proof = inquiry.verification();
      proof
          .counterexample()
          .flatMap(FaultPicture::of)
          .ifPresent(fault -> attachments.put("fault-" + name + ".svg", fault.svg()));
      if (proof.verdict() != Verdict.EQUIVALENT) {
        return proof.verdict() == Verdict.UNDECIDED
            ? doubt(file.path() + ": " + proof.summary())
            : new Credit(0, proof.summary());
      }
      byte[] given = given(name);
      List<Outline.Part> parts = new Outline(Drawing.of(name, given)).parts(circuit);
      Mending mending =
          Mending.of(InputFiles.decode(given), parts, file.text(), handedIn.parts(proof.circuit()));
      if (mending == Mending.MENDED) {
        return new Credit(REPAIR_POINTS, "proved");
      }
      fingerprints.addAll(handedIn.fingerprints(proof.circuit()));
      return mending == Mending.REDRAWN
          ? doubt(
              file.path()
                  + " is right, but so much was moved or added that it may be another drawing")
          : new Credit(0, "is right, but is not the drawing that you were given; mend that one");
    }

    private Credit picture(Submission.Entry file, Function<Bitmap, Credit> judge) {
      byte[] bytes = file.bytes();
      List<Picture> found =
          bytes.length == 0 || bytes.length > MOST_PICTURE_BYTES
              ? List.of()
              : PictureFiles.read(file.path(), bytes);
      if (found.size() == 1) {
        Bitmap cells = found.get(0).cells();
        if (Math.max(cells.width(), cells.height()) <= MOST_CELLS_A_SIDE) {
          pictures.add(cells);
          return judge.apply(cells);
        }
      }
      return new Credit(0, "not one picture of at most " + MOST_CELLS_A_SIDE + " cells a side");
    }

    private Credit ownPicture(Bitmap picture, String name) {
      List<String> exposed = exposedBy(picture);
      if (!exposed.contains(name)) {
        return new Credit(0, "the faulty " + name + ".circ gets this picture right");
      }
      return exposed.size() == 1
          ? new Credit(PICTURE_POINTS, "exposes " + name + " alone")
          : new Credit(
              SHARED_PICTURE_POINTS,
              "exposes " + String.join(", ", exposed) + "; look at every pair of columns");
    }

    private Credit pictureOfAll(Bitmap picture) {
      int exposed = exposedBy(picture).size();
      if (exposed < DRAWINGS.size()) {
        return new Credit(0, "exposes " + exposed + " of the four drawings");
      }
      int spare = Math.max(0, picture.inkCount() - wantedInk());
      return new Credit(
          Math.max(LARGE_ALL_POINTS, ALL_POINTS - POINTS_A_SPARE_CELL * spare),
          Text.format(
              "exposes all four with %d cells of ink; %d are enough",
              picture.inkCount(), wantedInk()));
    }

    private List<String> exposedBy(Bitmap picture) {
      List<ExtremalPoint> right = Detector.detect(picture);
      return DRAWINGS.stream().filter(name -> !faultyEvents(name, picture).equals(right)).toList();
    }

    private List<ExtremalPoint> faultyEvents(String name, Bitmap picture) {
      Drawing drawing = faulty.computeIfAbsent(name, unused -> Drawing.of(name, given(name)));
      try (DrawnDetector detector = new DrawnDetector(drawing, VerifyOptions.BUILTIN)) {
        return Detector.detect(picture, detector, null);
      }
    }
  }

  /** The cells of ink, wherever in the grid the picture lies. */
  private static String inkOf(Bitmap picture) {
    List<String> rows = picture.rows();
    int left = rows.stream().mapToInt(row -> row.indexOf('#')).filter(x -> x >= 0).min().orElse(0);
    return String.join(
            "\n",
            rows.stream()
                .map(row -> row.substring(left).replace('.', ' ').stripTrailing())
                .toList())
        .replaceAll("^\n+|\n+$", "");
  }
}
