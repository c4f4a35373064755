package flyspot.app.labs;

import static flyspot.app.labs.Classroom.RIGHT;
import static flyspot.app.labs.Classroom.SWAPPED;
import static flyspot.app.labs.Classroom.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.eval.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder of reports holds the old run or the new one, and the teacher's own files. */
class NothingLostTest {
  private Classroom room;
  private Map<String, String> oldRun;

  @BeforeEach
  void markOnce(@TempDir Path folder) {
    room = new Classroom(folder);
    room.handIn("ann.circ", SWAPPED).handIn("bob.circ", SWAPPED).grade(2);
    room.write("marks/students/ann/scans/appeal.txt", "mine");
    oldRun = shown();
    room.handIn("ann.circ", RIGHT).handIn("cy.circ", RIGHT);
  }

  private Map<String, String> shown() {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> children = Files.list(room.marks())) {
      for (Path child : children.filter(file -> !file.endsWith(".flyspot-run")).toList()) {
        try (Stream<Path> files = Files.walk(child)) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            texts.put(room.marks().relativize(file).toString(), Files.readString(file));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }

  private ClassReport grade(Progress progress) {
    return Grader.grade(Classroom.lab(2), List.of(room.in()), room.marks(), progress);
  }

  private void gradeAndFail() {
    assertThrows(
        IllegalStateException.class,
        () ->
            grade(
                (done, all) -> {
                  if (done == all) {
                    throw new IllegalStateException();
                  }
                }));
  }

  @Test
  void oldRunStaysUntilTheNewOneIsWhole() throws IOException {
    gradeAndFail();
    assertEquals(oldRun, shown());
    grade((done, all) -> assertEquals(oldRun, shown()));
    assertEquals("mine", room.report("students/ann/scans/appeal.txt"));
    assertFalse(Files.exists(room.marks().resolve("students/ann/fault.svg")));
    assertFalse(Files.exists(room.marks().resolve(".flyspot-run")));
  }

  @Test
  void foldersThatAKilledRunHadSetAsideComeBack() throws IOException {
    room.write("marks/.flyspot-run/new/students/dee/feedback.txt", "half");
    Path aside = Files.createDirectory(room.marks().resolve(".flyspot-run/old"));
    for (String name : List.of("students", ".flyspot-files")) {
      Files.move(room.marks().resolve(name), aside.resolve(name));
    }
    gradeAndFail();
    assertEquals(oldRun, shown());
  }

  @Test
  void feedbackDoesNotDecideWhatIsDeleted() throws IOException {
    room.write("marks/students/ann/mine.txt", "mine");
    room.write("marks/students/ann/feedback.txt", "\nSee also mine.txt.\n");
    room.grade(2);
    assertEquals("mine", room.report("students/ann/mine.txt"));
    assertFalse(Files.exists(room.marks().resolve("students/ann/fault.svg")));
  }

  @Test
  void entriesSavedDuringARunAreKept() throws IOException {
    String entries = "student,work_points\nbob,99\n";
    ClassReport graded = grade((done, all) -> room.write("marks/by-hand.csv", entries));
    assertEquals(entries, room.report("by-hand.csv"));
    assertTrue(graded.notes().toString().contains("Mark again"));
  }

  @Test
  void entriesBehindALinkStayThere() throws IOException {
    Path link = room.marks().resolve("by-hand.csv");
    Path shared = Files.move(link, room.folder().resolve("shared.csv"));
    Files.createSymbolicLink(link, shared);
    room.grade(2);
    assertTrue(Files.isSymbolicLink(link) && Files.readString(shared).contains("cy,"));
  }

  @Test
  void secondRunIntoTheSameFolderIsRefused() {
    grade((done, all) -> assertRefused(() -> room.grade(2), "another run"));
    assertTrue(shown().containsKey("students/cy/feedback.txt"));
  }
}
