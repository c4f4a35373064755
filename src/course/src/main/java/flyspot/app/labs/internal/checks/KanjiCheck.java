package flyspot.app.labs.internal.checks;

import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.app.labs.Check;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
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
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Marks lab 7 by reading the student's own samples with both published methods. */
public final class KanjiCheck implements Check {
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
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

  // Saving a picture anew moves its edges by a cell at most; writing again moves whole lines.
  private static final double MOST_STRAY_SHARE_OF_COPY = 0.02;

  private static final double CODE_POINTS = 8;
  private static final double SAMPLE_POINTS = 2;
  private static final double COUNT_POINTS = 12;

  private final String folder;

  /** Loaded on first use, so that listing the labs stays quick. */
  private static final class Readers {
    static final KanjiReader STRUCTURE = KanjiReader.of(Method.PAPER);
    static final KanjiReader TUNED = KanjiReader.of(Method.TUNED);
    static final CornerReader CORNERS = CornerReader.of(Method.PAPER);
  }

  /** What the readers made of one sample. */
  private record Trial(
      String name, String label, Bitmap frame, boolean legible, boolean read, CornerReading filed) {
    static Trial of(KanjiSample sample) {
      Paper paper = sample.paper();
      KanjiReading structure = Readers.STRUCTURE.read(paper);
      boolean read = sample.label().equals(structure.label());
      boolean legible =
          read
              || Readers.TUNED.read(paper).candidates().stream()
                  .anyMatch(candidate -> candidate.label().equals(sample.label()));
      return new Trial(
          sample.name(),
          sample.label(),
          structure.frame(),
          legible,
          read,
          Readers.CORNERS.read(paper));
    }

    boolean listed() {
      return filed.candidates().contains(label);
    }
  }

  public KanjiCheck(String folder) {
    this.folder = folder;
  }

  @Override
  public List<String> fileNames() {
    return List.of(Answers.FILE);
  }

  @Override
  public Mark mark(Submission submission) {
    Answers answers = new Answers(submission);
    List<String> notes = new ArrayList<>();
    List<Trial> trials = trials(HandwrittenKanji.of(submission, notes::add), notes);
    int counted = counted(trials, notes);
    return new Mark(
        List.of(
            code(answers, "code-a", BENEVOLENCE),
            code(answers, "code-b", OLD),
            samplesItem(counted),
            count(
                answers,
                "structure-right",
                counted,
                trials.stream().filter(Trial::read).count(),
                "use eval kanji with --method paper and the whole dictionary"),
            count(
                answers,
                "corners-right",
                counted,
                trials.stream().filter(Trial::listed).count(),
                "use eval corners with --method paper and the whole index"),
            count(
                answers,
                "steady-kanji",
                counted,
                steadyKanji(trials),
                "compare the codes that read corners gives with --method paper")),
        notes.stream().map(Text::printable).collect(Collectors.joining("\n")),
        Map.of());
  }

  private static List<Trial> trials(List<KanjiSample> samples, List<String> notes) {
    if (samples.size() > MOST_SAMPLES) {
      notes.add("Only the first " + MOST_SAMPLES + " of " + samples.size() + " samples are read.");
    }
    Instant end = Instant.now().plus(TIME_LIMIT);
    List<Trial> trials = new ArrayList<>();
    for (KanjiSample sample : samples.stream().limit(MOST_SAMPLES).toList()) {
      if (Instant.now().isAfter(end)) {
        notes.add(sample.name() + ": the time ran out here; make the pictures smaller");
        break;
      }
      try {
        trials.add(Trial.of(sample));
      } catch (BadInputException fault) {
        notes.add(String.valueOf(fault.getMessage()));
      }
    }
    return trials;
  }

  private int counted(List<Trial> trials, List<String> notes) {
    List<Bitmap> seen = new ArrayList<>(trials.isEmpty() ? List.of() : exampleFrames());
    List<String> labels = new ArrayList<>();
    for (Trial trial : trials) {
      if (!HandwrittenKanji.WANTED.contains(trial.label)) {
        notes.add(trial.name + ": its label is not one of the eight kanji");
      } else if (!trial.legible) {
        notes.add(
            trial.name + ": does not look like " + trial.label + "; see read kanji --explain");
      } else if (seen.stream().anyMatch(frame -> isCopy(frame, trial.frame))) {
        notes.add(trial.name + ": a copy of an example or of another sample");
      } else {
        seen.add(trial.frame);
        if (labels.stream().filter(trial.label::equals).count() < SAMPLES_A_KANJI) {
          labels.add(trial.label);
        }
      }
    }
    return labels.size();
  }

  private List<Bitmap> exampleFrames() {
    String name = "example.ndjson";
    return InkFiles.read(name, CourseFiles.starterFile(folder, name)).stream()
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
