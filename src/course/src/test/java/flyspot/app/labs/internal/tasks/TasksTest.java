package flyspot.app.labs.internal.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.labs.Course;
import flyspot.app.labs.Grader;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.table.StateTable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TasksTest {
  private static final String KEY = "autumn";

  private record Run(int top, int bottom) {}

  private static Task task(int lab, int student) {
    return Task.of(KEY, String.valueOf(lab), "s" + student);
  }

  private static Mark mark(int lab, int student, Map<String, String> files) {
    Lab own = Course.lab(String.valueOf(lab)).orElseThrow().forStudent(KEY, "s" + student);
    List<Submission.Entry> entries = new ArrayList<>();
    files.forEach(
        (name, text) ->
            entries.add(new Submission.Entry(name, () -> text.getBytes(StandardCharsets.UTF_8))));
    return Grader.mark(own, new Submission("", "", entries));
  }

  private static Map<String, String> solutionOfFaults(int student) {
    FaultsTask faults = new FaultsTask(task(3, student));
    Map<String, String> files = new HashMap<>(Map.of("all.txt", faults.pictureOfAll().toString()));
    for (String name : List.of("a", "b", "c", "d")) {
      files.put(
          name + ".circ",
          faults.drawing(name, name.equals("d") ? DetectorLogic.WITH_GAP : DetectorLogic.PLAIN));
      files.put(name + ".txt", faults.pictureOf(name).toString());
    }
    return files;
  }

  private static List<Run> runs(int column) {
    List<Run> runs = new ArrayList<>();
    for (int y = 0; column >> y != 0; y++) {
      if ((column >> y & 1) != 0) {
        int top = y;
        y += Integer.numberOfTrailingZeros(~(column >> y));
        runs.add(new Run(top, y - 1));
      }
    }
    return runs;
  }

  private static boolean touch(Run previous, Run current, DetectorTask.Corners corners) {
    return (previous.top <= current.bottom && current.top <= previous.bottom)
        || (corners == DetectorTask.Corners.RISING && current.bottom + 1 == previous.top)
        || (corners == DetectorTask.Corners.FALLING && previous.bottom + 1 == current.top);
  }

  /** The handout's definitions, counted on the runs themselves, with no state machine. */
  private static Map<String, Long> eventsByDefinition(
      int previous, int current, DetectorTask.Corners corners) {
    List<Long> left =
        runs(previous).stream()
            .map(p -> runs(current).stream().filter(c -> touch(p, c, corners)).count())
            .toList();
    List<Long> right =
        runs(current).stream()
            .map(c -> runs(previous).stream().filter(p -> touch(p, c, corners)).count())
            .toList();
    long touching =
        left.stream().filter(n -> n > 0).count() + right.stream().filter(n -> n > 0).count();
    return Map.of(
        "Q", right.stream().filter(n -> n == 0).count(),
        "R", left.stream().filter(n -> n == 0).count(),
        "W", left.stream().mapToLong(n -> Math.max(0, n - 1)).sum(),
        "U", right.stream().mapToLong(n -> Math.max(0, n - 1)).sum(),
        "V", touching - left.stream().mapToLong(n -> n).sum());
  }

  // Tasks are out with students for weeks, so a change here would spoil their marks.
  @Test
  void tasksStayAsTheyWereHandedOut() {
    assertEquals("cc5bd60879757d79", Task.of(" autumn", "2", " Ｓ1 ").code());
    assertEquals(
        "82f28bf9", Integer.toHexString(new DetectorTask(task(2, 1)).table().toKiss2().hashCode()));
    FaultsTask faults = new FaultsTask(task(3, 1));
    assertEquals(
        "[##, .#, #., #., .., ..] 935d669e",
        faults.pictureOfAll().rows()
            + " "
            + Integer.toHexString(faults.drawing("d").replaceAll("(?s).*<circuit", "").hashCode()));
    ScannerTask scans = ScannerTask.of(task(1, 1));
    assertEquals(
        "[2227.0, 26, 20, 98]",
        List.of(
                scans.firstLeftEndMicros(),
                scans.smallestSize(),
                scans.raggedPoints(),
                scans.noisyPoints())
            .toString());
  }

  @Test
  void ownDetectorsDoWhatTheirHandoutsSay() {
    Random random = new Random(1);
    for (int student = 0; student < 12; student++) {
      DetectorTask own = new DetectorTask(task(2, student));
      StateTable table = own.table();
      for (int trial = 0; trial < 200; trial++) {
        int previous = random.nextInt(1 << 10);
        int current = random.nextInt(1 << 10);
        String state = table.resetState();
        List<Long> codes = new ArrayList<>();
        for (int y = 0; y <= 10; y++) {
          StateTable.Step step =
              table.step(state, 2L * (previous >> y & 1) + (current >> y & 1)).orElseThrow();
          codes.add(step.outputs());
          state = step.next();
        }
        eventsByDefinition(previous, current, own.corners())
            .forEach(
                (event, count) ->
                    assertEquals(
                        count,
                        codes.stream()
                            .filter(Long.valueOf(own.blanks().get(event), 2)::equals)
                            .count()));
      }
    }
  }

  @Test
  void noTwoOfAClassHaveOneDetector() {
    assertEquals(
        300,
        IntStream.range(0, 300)
            .mapToObj(i -> new DetectorTask(task(2, i)).table().toKiss2())
            .distinct()
            .count());
  }

  @Test
  void ownFaultsAreRealAndCanAllBeSolved() {
    for (int student = 0; student < 8; student++) {
      Map<String, String> files = solutionOfFaults(student);
      Mark solved = mark(3, student, files);
      assertTrue(solved.passed(), solved.text());
      FaultsTask faults = new FaultsTask(task(3, student));
      List.of("a", "b", "c", "d").forEach(name -> files.put(name + ".circ", faults.drawing(name)));
      assertEquals(
          List.of(60.0, 8),
          List.of(mark(3, student, files).score(), mark(3, student, files).attachments().size()));
    }
  }

  @Test
  void neighboursMendedDrawingsEarnNothing() {
    Mark copied = mark(3, 1, solutionOfFaults(2));
    assertEquals(
        0,
        copied.items().stream()
            .filter(item -> item.name().endsWith(".circ"))
            .mapToDouble(Mark.Item::score)
            .sum());
  }

  @Test
  void ownScannerTasksHaveTheirOwnAnswers() {
    Set<List<Number>> answers =
        IntStream.range(0, 10)
            .mapToObj(student -> ScannerTask.of(task(1, student)))
            .map(own -> List.<Number>of(own.firstLeftEndMicros(), own.noisyPoints()))
            .collect(Collectors.toSet());
    assertEquals(10, answers.size());
  }
}
