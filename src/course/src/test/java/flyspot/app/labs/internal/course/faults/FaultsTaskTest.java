package flyspot.app.labs.internal.course.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.labs.Grader;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.Bitmap;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FaultsTaskTest {
  private static Task task(int student) {
    return Task.of("autumn", "3", "s" + student);
  }

  private static Mark mark(int student, Map<String, String> files) {
    Lab own = FaultsLab.lab().forStudent("autumn", "s" + student);
    List<Submission.Entry> entries = new ArrayList<>();
    files.forEach(
        (name, text) ->
            entries.add(new Submission.Entry(name, () -> text.getBytes(StandardCharsets.UTF_8))));
    return Grader.mark(own, new Submission("", "", entries));
  }

  private static Map<String, String> solutionOfFaults(int student) {
    FaultsTask faults = new FaultsTask(task(student));
    Map<String, String> files = new HashMap<>(Map.of("all.txt", faults.pictureOfAll().toString()));
    for (String name : List.of("a", "b", "c", "d")) {
      files.put(
          name + ".circ",
          faults.drawing(name, name.equals("d") ? DetectorLogic.WITH_GAP : DetectorLogic.PLAIN));
      files.put(name + ".txt", faults.pictureOf(name).toString());
    }
    return files;
  }

  // Tasks are out with students for weeks, so a change here would spoil their marks.
  @Test
  void tasksStayAsTheyWereHandedOut() {
    FaultsTask faults = new FaultsTask(task(1));
    assertEquals(
        "[##, .#, #., #., .., ..] 935d669e",
        faults.pictureOfAll().rows()
            + " "
            + Integer.toHexString(faults.drawing("d").replaceAll("(?s).*<circuit", "").hashCode()));
  }

  @Test
  void ownFaultsAreRealAndCanAllBeSolved() {
    for (int student = 0; student < 8; student++) {
      Map<String, String> files = solutionOfFaults(student);
      Mark solved = mark(student, files);
      assertTrue(solved.passed(), solved.text());
      FaultsTask faults = new FaultsTask(task(student));
      List.of("a", "b", "c", "d").forEach(name -> files.put(name + ".circ", faults.drawing(name)));
      Mark unmended = mark(student, files);
      assertEquals(List.of(60.0, 8), List.of(unmended.score(), unmended.attachments().size()));
    }
  }

  @Test
  void slipsInPicturesCostTheSameInEveryTask() {
    for (int student = 0; student < 6; student++) {
      FaultsTask faults = new FaultsTask(task(student));
      Bitmap all = faults.pictureOfAll();
      List<String> withDot = new ArrayList<>(all.rows().stream().map(row -> row + "...").toList());
      withDot.set(0, all.rows().get(0) + "..#");
      Map<String, String> slips =
          Map.of(
              "a.txt", faults.pictureOf("b").toString(),
              "b.txt", all.toString(),
              "all.txt", String.join("\n", withDot));
      assertEquals(0 + 5 + 14, mark(student, slips).score());
    }
  }

  @Test
  void neighboursMendedDrawingsEarnNothing() {
    Mark copied = mark(1, solutionOfFaults(2));
    assertEquals(
        0,
        copied.items().stream()
            .filter(item -> item.name().endsWith(".circ"))
            .mapToDouble(Mark.Item::score)
            .sum());
  }
}
