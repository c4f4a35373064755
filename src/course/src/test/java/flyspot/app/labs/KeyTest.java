package flyspot.app.labs;

import static flyspot.app.labs.Classroom.assertRefused;
import static flyspot.app.labs.Classroom.column;
import static flyspot.app.labs.Classroom.inReview;
import static flyspot.app.labs.Classroom.lab;
import static flyspot.app.labs.GradeOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.labs.ClassReport.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whose task a submission answers, when the teacher has a key. */
class KeyTest {
  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private static final String KEY = "autumn";
  private static final GradeOptions KEYED = DEFAULT.withKey(KEY);

  private void start(int lab, String path, String student) {
    room.start(lab(lab).forStudent(KEY, student), path);
  }

  @Test
  void forgottenOrWrongKeyIsNotAWrongMark() {
    start(2, "ann", "ann");
    assertTrue(column(room.grade(2), Row::cause).get("ann").contains("--key"));
    assertTrue(
        column(room.grade(2, DEFAULT.withKey("spring")), Row::cause)
            .get("ann")
            .contains("another key"));
    assertEquals(0, inReview(room.grade(2, KEYED)));
  }

  @Test
  void idMayBeAnyThatTheWorksheetOrTheRepositoryGives() throws IOException {
    start(2, "x", "Ann@Example.org");
    String drawing = Files.readString(room.in().resolve("x/detector.circ"));
    FileUtils.deleteDirectory(room.in().toFile());
    room.handIn("Ann Lee_11_assignsubmission_file/detector.circ", drawing);
    Path sheet =
        room.write(
            "sheet.csv",
            "Identifier,Full name,Email address,Grade,Maximum grade\nParticipant 11,Ann Lee,ann@example.org,,10\n");
    assertEquals(1, inReview(room.grade(2, KEYED)));
    assertEquals(0, inReview(room.grade(2, KEYED.withMoodle(sheet))));
    FileUtils.deleteDirectory(room.in().toFile());
    start(2, "lab-2-ann-lee", "ann-lee");
    start(2, "lab-2-bob", "bob");
    assertEquals(0, inReview(room.grade(2, KEYED)));
  }

  @Test
  void folderHoldsOneTask() throws IOException {
    start(3, "ann", "ann");
    Path folder = room.in().resolve("ann");
    assertRefused(() -> lab(3).start(folder), "another task");
    assertRefused(() -> lab(4).forStudent(KEY, "a"), "the same for all");
    assertRefused(() -> room.grade(4, KEYED), "the same for all");
    room.start(LabFolder.lab(folder), "ann/again");
    assertEquals(
        Files.readString(folder.resolve("d.circ")),
        Files.readString(folder.resolve("again/d.circ")));
  }
}
