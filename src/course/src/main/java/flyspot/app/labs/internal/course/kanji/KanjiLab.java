package flyspot.app.labs.internal.course.kanji;

import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.course.Answers;
import flyspot.app.labs.internal.course.CourseFiles;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerReading;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.scanner.Paper;
import flyspot.tablet.files.InkFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Marks lab 7 by reading the student's own samples with both published methods. */
public final class KanjiLab implements LabCheck {
  private static final CourseFiles FILES = new CourseFiles("7-kanji");
  private static final Ink BENEVOLENCE =
      Ink.of(
          Stroke.of(30, 4, 20, 28, 3, 50),
          Stroke.of(20, 30, 20, 97),
          Stroke.of(44, 22, 90, 22),
          Stroke.of(37, 84, 97, 84));
  private static final Ink OLD =
      Ink.of(
          Stroke.of(4, 24, 96, 24),
          Stroke.of(50, 3, 50, 56),
          Stroke.of(20, 56, 80, 56, 80, 96, 20, 96, 20, 56));

  private static final int SAMPLES_A_KANJI = 3;
  private static final int MOST_SAMPLES = 48;
  private static final int FEWEST_TO_MEASURE = 12;
  private static final long MOST_PIXELS = 300_000_000;

  // Saving a picture anew moves its edges by a cell at most; writing again moves whole lines.
  private static final double MOST_STRAY_SHARE_OF_COPY = 0.02;

  private static final double CODE_POINTS = 8;
  private static final double SAMPLE_POINTS = 2;
  private static final double COUNT_POINTS = 12;

  /** Loaded on first use, so that listing the labs stays quick. */
  private static final class Readers {
    static final KanjiReader STRUCTURE = KanjiReader.of(Method.PAPER);
    static final KanjiReader TUNED = KanjiReader.of(Method.TUNED);
    static final CornerReader CORNERS = CornerReader.of(Method.PAPER);
  }

  /** What the readers made of one sample. */
  @SuppressWarnings("ArrayRecordComponent") // Trials are never compared.
  private record Trial(
      String name,
      String label,
      byte[] thumbnail,
      Bitmap frame,
      boolean legible,
      boolean read,
      CornerReading filed) {
    static Trial of(KanjiSample sample, Paper paper) {
      KanjiReading structure = Readers.STRUCTURE.read(paper);
      boolean read = sample.label().equals(structure.label());
      boolean legible =
          read
              || Readers.TUNED.read(paper).candidates().stream()
                  .anyMatch(candidate -> candidate.label().equals(sample.label()));
      return new Trial(
          sample.name(),
          sample.label(),
          SampleSheet.thumbnail(paper),
          structure.frame(),
          legible,
          read,
          Readers.CORNERS.read(paper));
    }

    boolean listed() {
      return filed.candidates().contains(label);
    }
  }

  private KanjiLab() {}

  public static Lab lab() {
    return FILES.lab(
        "Line structure against four corners, on your own handwriting", new KanjiLab());
  }

  @Override
  public List<String> fileNames() {
    return List.of(Answers.FILE);
  }

  @Override
  public Assessment examine(Submission submission) {
    Answers answers = new Answers(submission);
    List<String> notes = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    List<Trial> trials = trials(HandwrittenKanji.of(submission, unread::add), notes, unread::add);
    SampleSheet sheet = new SampleSheet();
    List<Trial> counted = counted(trials, notes, sheet);
    List<Mark.Item> items = items(answers, trials, counted.size());
    notes.addAll(unread);
    Mark mark =
        new Mark(
            items,
            notes.stream().map(Text::printable).collect(Collectors.joining("\n")),
            trials.isEmpty() ? Map.of() : Map.of("samples.svg", sheet.svg()),
            answers.doubts());
    Set<String> fingerprints =
        counted.stream()
            .map(trial -> Assessment.fingerprint(trial.frame.toString()))
            .collect(Collectors.toSet());
    return new Assessment(mark.passed() ? mark : mark.doubting(unread), fingerprints);
  }

  private static List<Mark.Item> items(Answers answers, List<Trial> trials, int counted) {
    return List.of(
        code(answers, "code-a", BENEVOLENCE),
        code(answers, "code-b", OLD),
        samplesItem(counted),
        count(
            answers,
            "structure-right",
            counted,
            trials.stream().filter(Trial::read).count(),
            "count as in part 4: the paper's method, with the whole dictionary"),
        count(
            answers,
            "corners-right",
            counted,
            trials.stream().filter(Trial::listed).count(),
            "count as in part 4: the paper's method, with the whole index"),
        count(
            answers,
            "steady-kanji",
            counted,
            steadyKanji(trials),
            "compare the codes that the paper's method gives, as in part 4"));
  }

  private static List<Trial> trials(
      List<KanjiSample> samples, List<String> notes, Consumer<String> unread) {
    if (samples.size() > MOST_SAMPLES) {
      notes.add("Only the first " + MOST_SAMPLES + " of " + samples.size() + " samples are read.");
    }
    long pixels = 0;
    List<Trial> trials = new ArrayList<>();
    for (KanjiSample sample : samples.stream().limit(MOST_SAMPLES).toList()) {
      if (pixels > MOST_PIXELS) {
        unread.accept(sample.name() + ": past the limit of 300 million pixels; crop the pictures");
        break;
      }
      try {
        Paper paper = sample.paper();
        pixels += (long) paper.width() * paper.height();
        trials.add(Trial.of(sample, paper));
      } catch (BadInputException fault) {
        unread.accept(String.valueOf(fault.getMessage()));
      }
    }
    return trials;
  }

  private static List<Trial> counted(List<Trial> trials, List<String> notes, SampleSheet sheet) {
    List<Bitmap> seen = new ArrayList<>(trials.isEmpty() ? List.of() : exampleFrames());
    List<Trial> counted = new ArrayList<>();
    for (Trial trial : trials) {
      String verdict = SampleSheet.COUNTS;
      if (!HandwrittenKanji.WANTED.contains(trial.label)) {
        verdict = "not asked for";
        notes.add(trial.name + ": its label is not one of the eight kanji");
      } else if (!trial.legible) {
        verdict = "not legible";
        notes.add(trial.name + ": does not look like " + trial.label);
      } else if (seen.stream().anyMatch(frame -> isCopy(frame, trial.frame))) {
        verdict = "a copy";
        notes.add(trial.name + ": a copy of an example or of another sample");
      } else {
        seen.add(trial.frame);
        if (counted.stream().filter(t -> t.label.equals(trial.label)).count() < SAMPLES_A_KANJI) {
          counted.add(trial);
        } else {
          verdict = "one too many";
        }
      }
      sheet.add(trial.thumbnail, trial.name, trial.label, verdict);
    }
    return counted;
  }

  private static List<Bitmap> exampleFrames() {
    String name = "example.ndjson";
    return InkFiles.read(name, FILES.starterFile(name)).stream()
        .map(example -> Readers.TUNED.read(example.ink()).frame())
        .toList();
  }

  private static boolean isCopy(Bitmap one, Bitmap other) {
    return strayCells(one, other) + strayCells(other, one)
        <= MOST_STRAY_SHARE_OF_COPY * (one.inkCount() + other.inkCount());
  }

  private static int strayCells(Bitmap frame, Bitmap other) {
    return Bitmap.of(
            frame.width(), frame.height(), (x, y) -> frame.isInk(x, y) && !isNearInk(other, x, y))
        .inkCount();
  }

  private static boolean isNearInk(Bitmap frame, int x, int y) {
    return frame.isInk(x, y)
        || frame.isInk(x - 1, y)
        || frame.isInk(x + 1, y)
        || frame.isInk(x, y - 1)
        || frame.isInk(x, y + 1);
  }

  private static long steadyKanji(List<Trial> trials) {
    return trials.stream()
        .collect(
            Collectors.groupingBy(
                Trial::label, Collectors.mapping(trial -> trial.filed.code(), Collectors.toSet())))
        .values()
        .stream()
        .filter(codes -> codes.size() == 1)
        .count();
  }

  private static Mark.Item samplesItem(int counted) {
    int wanted = SAMPLES_A_KANJI * HandwrittenKanji.WANTED.size();
    return new Mark.Item(
        "samples",
        SAMPLE_POINTS * counted,
        SAMPLE_POINTS * wanted,
        counted + " of " + wanted + " count" + (counted == 0 ? "; put them into mine/KANJI/" : ""));
  }

  private static Mark.Item code(Answers answers, String name, Ink kanji) {
    return Answers.item(
        name,
        CODE_POINTS,
        () -> {
          String answer = answers.text(name);
          boolean passed = answer.replaceAll("\\D", "").equals(Readers.CORNERS.read(kanji).code());
          return new Answers.Outcome(
              passed,
              passed ? "right" : "not " + answer + "; go down the left side, then down the right");
        });
  }

  private static Mark.Item count(
      Answers answers, String name, int counted, long right, String hint) {
    return counted < FEWEST_TO_MEASURE
        ? Mark.Item.of(
            name, false, COUNT_POINTS, "needs " + FEWEST_TO_MEASURE + " samples that count")
        : answers.near(name, COUNT_POINTS, () -> (double) right, 0, hint);
  }
}
