package flyspot.app.labs.internal.course.detector;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.table.StateTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DetectorTaskTest {
  private record Run(int top, int bottom) {}

  private static Task task(int student) {
    return Task.of("autumn", "2", "s" + student);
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
        "82f28bf9", Integer.toHexString(new DetectorTask(task(1)).table().toKiss2().hashCode()));
  }

  @Test
  void ownDetectorsDoWhatTheirHandoutsSay() {
    Random random = new Random(1);
    for (int student = 0; student < 12; student++) {
      DetectorTask own = new DetectorTask(task(student));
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
            .mapToObj(i -> new DetectorTask(task(i)).table().toKiss2())
            .distinct()
            .count());
  }
}
