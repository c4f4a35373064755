package flyspot.app.labs.internal.course.scanner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.app.labs.internal.lab.Task;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScannerTaskTest {
  private static Task task(int student) {
    return Task.of("autumn", "1", "s" + student);
  }

  // Tasks are out with students for weeks, so a change here would spoil their marks.
  @Test
  void tasksStayAsTheyWereHandedOut() {
    ScannerTask scans = ScannerTask.of(task(1));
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
  void ownScannerTasksHaveTheirOwnAnswers() {
    Set<List<Number>> answers =
        IntStream.range(0, 10)
            .mapToObj(student -> ScannerTask.of(task(student)))
            .map(own -> List.<Number>of(own.firstLeftEndMicros(), own.noisyPoints()))
            .collect(Collectors.toSet());
    assertEquals(10, answers.size());
  }
}
