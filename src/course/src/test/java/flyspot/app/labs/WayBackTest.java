package flyspot.app.labs;

import static flyspot.app.labs.Classroom.RIGHT;
import static flyspot.app.labs.Classroom.SWAPPED;
import static flyspot.app.labs.Classroom.assertMarkedOrRefused;
import static flyspot.app.labs.Classroom.assertRefused;
import static flyspot.app.labs.Classroom.column;
import static flyspot.app.labs.GradeOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.labs.ClassReport.Returned;
import flyspot.testing.Mutations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files for Moodle and Canvas. The layouts and the rules of import are from their sources. */
class WayBackTest {
  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private static final String WORKSHEET =
      """
      Identifier,Full name,ID number,Email address,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments
      Participant 11,Ann Lee,7,ann@example.org,Submitted,,20.00,Yes,"Monday, 1 June 2026, 9:00 AM",-,
      Participant 12,Bo_b Kim,7,bob@example.org,Submitted,3.00,20.00,Yes,-,-,- see me
      Participant 13,Cy Roe,7,cy@example.org,Submitted,,20.00,Yes,-,-,
      Participant 14,Dee Fox,7,dee@example.org,No submission,,20.00,Yes,-,-,
      """;
  private static final String GRADEBOOK =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Notes,Lab 1 (41),Lab 2: detector (42),Lab 20 (43),Final Score (2026)
      ,,,,,,,Manual Posting,,
          Points Possible,,,,,,10.00,"1,000.00",5.00,(read only)
      "Lee, Ann",1,s1,ann,A,,9.00,,,90
      "Kim, Bob",2,s2,bob,A,,,EX,,
      "Roe, Cy",3,s3,cy,A,,,,,
      "Fox, Dee",4,s4,dee,A,,,7.00,,
      """;

  private List<List<String>> rows(String file, char delimiter) throws IOException {
    String text = room.report(file).replace("\uFEFF", "");
    try (CSVParser csv =
        CSVParser.parse(text, CSVFormat.RFC4180.builder().setDelimiter(delimiter).get())) {
      return csv.stream().map(CSVRecord::toList).toList();
    }
  }

  private List<String> cells(String file, char delimiter, int column) throws IOException {
    return rows(file, delimiter).stream().skip(1).map(row -> row.get(column)).toList();
  }

  private GradeOptions list(boolean isMoodle, String text) {
    Path file = room.write("a.csv", text);
    return isMoodle ? DEFAULT.withMoodle(file) : DEFAULT.withCanvas(file, Optional.empty());
  }

  private void handInToMoodle() {
    room.handIn("Ann Lee_11_assignsubmission_file/detector.circ", RIGHT);
    room.handIn("Bo b Kim_12_assignsubmission_file/detector.circ", RIGHT);
    room.handIn("Cy Roe_13_assignsubmission_file/detector.circ", "");
    room.handIn("Eve Orr_15_assignsubmission_file/detector.circ", RIGHT);
  }

  @Test
  void worksheetIsFilledInAndOtherwiseUnchanged() throws IOException {
    handInToMoodle();
    Returned returned =
        room.grade(2, DEFAULT.withMoodle(room.write("sheet.csv", WORKSHEET))).returns().get(0);
    assertEquals(
        WORKSHEET
            .replace("Submitted,,20.00,Yes,\"", "Submitted,20.00,20.00,Yes,\"")
            .replace("AM\",-,", "AM\",-,Flyspot: 100 of 100 points; all correct")
            .replace("3.00", "20.00"),
        room.report("moodle.csv").replace("\uFEFF", "").replace("\r", ""));
    assertEquals(List.of("Eve Orr (15)"), returned.notListed());
    assertEquals(List.of("Dee Fox"), returned.notHandedIn());
    assertEquals(List.of("Cy Roe (needs review)"), returned.withheld());
  }

  @Test
  void feedbackZipHasTheNamesThatMoodleTakesApart() throws IOException {
    handInToMoodle();
    room.handIn("Ann Lee_11_assignsubmission_file/detector.circ", SWAPPED);
    room.grade(2, DEFAULT.withMoodle(room.write("sheet.csv", WORKSHEET)));
    try (ZipFile zip = new ZipFile(room.marks().resolve("moodle-feedback.zip").toFile())) {
      assertEquals(
          List.of(
              "11 /counterexample.vcd",
              "11 /fault.svg",
              "11 /feedback.txt",
              "11 /schematic.svg",
              "11 /test-vector.txt",
              "12 /feedback.txt"),
          zip.stream()
              .map(entry -> entry.getName().split("_", 5))
              .filter(words -> words[2].equals("assignsubmission") && words[3].equals("file"))
              .map(words -> words[1] + " " + words[4])
              .sorted()
              .toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ID;Vollständiger Name;Matrikelnummer;Status;Bewertung;Bestwertung;Änderbar;Zuletzt geändert (Bewertung);Kommentar | Teilnehmer/in11;Ann Lee;4711;Abgegeben;;12,50;Ja;-; | 4 | 12,50 | true",
        "ID,氏名,ステータス,グループ,評点,最大評点,変更可,最終更新日時 (提出),最終更新日時 (評定) | 参加者11,Ann Lee,提出,,30.00,30.00,Yes,-,- | 4 | 30.00 | false",
        "Identificador,Estado,Calificación,Máxima,Cambiar,Última modificación (calificación),Comentarios | Participante11,Enviado,,7,Sí,-,Flyspot: old | 2 | 7.00 | true"
      })
  void headingsMayBeInAnyLanguage(
      String headings, String row, int column, String grade, boolean comments) throws IOException {
    room.handIn(
        (column == 2 ? "Participante" : "Ann Lee") + "_11_assignsubmission_file_/a.circ", RIGHT);
    Path sheet =
        Files.writeString(
            room.folder().resolve("sheet.csv"),
            headings + "\r\n" + row + "\r\n",
            StandardCharsets.UTF_16);
    room.grade(2, DEFAULT.withMoodle(sheet));
    assertEquals(List.of(grade), cells("moodle.csv", ',', column));
    assertEquals(List.of(headings.split("[,;]")), rows("moodle.csv", ',').get(0));
    assertEquals(comments, room.report("moodle.csv").contains("Flyspot: 100"));
  }

  @Test
  void groupsWorkGoesToItsMembersAndNotToWhoeverHasItsNumber() throws IOException {
    room.handIn("Team Red_13_assignsubmission_file/detector.circ", RIGHT);
    room.handIn("Somebody Unknown_14_assignsubmission_file/detector.circ", RIGHT);
    String sheet =
        WORKSHEET
            .replace("ID number", "Group")
            .replace("Lee,7", "Lee,Team Red")
            .replace("Kim,7", "Kim,Team Red");
    room.grade(2, DEFAULT.withMoodle(room.write("sheet.csv", sheet)));
    assertEquals(List.of("20.00", "20.00", "", ""), cells("moodle.csv", ',', 5));
  }

  @Test
  void workNeverGoesToSomeoneWhoseAddressSpellsTheStudentsName() throws IOException {
    room.handIn("Ann Lee_11_assignsubmission_file/detector.circ", RIGHT);
    room.grade(
        2, DEFAULT.withMoodle(room.write("sheet.csv", WORKSHEET.replace("dee@", "ann.lee@"))));
    assertEquals(List.of("20.00", "3.00", "", ""), cells("moodle.csv", ',', 5));
  }

  @Test
  void plainNamesFindTheirRowButTwoSubmissionsGetNoGrade() throws IOException {
    room.handIn("ann.circ", RIGHT)
        .handIn("Cy Roe.circ", RIGHT)
        .handIn("cy@example.org.circ", SWAPPED);
    Returned returned =
        room.grade(2, DEFAULT.withMoodle(room.write("sheet.csv", WORKSHEET))).returns().get(0);
    assertEquals(List.of("20.00", "3.00", "", ""), cells("moodle.csv", ',', 5));
    assertEquals(List.of("Cy Roe (2 submissions)"), returned.withheld());
  }

  @Test
  void gradebookGoesBackWithTheLabsColumnAlone() throws IOException {
    room.handIn("leeann_1_5_a.circ", RIGHT).handIn("kimbob_2_6_a.circ", RIGHT);
    room.handIn("roecy_3_text.html", "").handIn("anon_4_7_a.circ", RIGHT);
    Returned returned =
        room.grade(2, DEFAULT.withCanvas(room.write("book.csv", GRADEBOOK), Optional.empty()))
            .returns()
            .get(0);
    assertEquals(
        List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Lab 2: detector (42)"),
        rows("canvas.csv", ',').get(0));
    assertEquals(List.of("Manual Posting", "1,000.00", "1000.00"), cells("canvas.csv", ',', 5));
    assertEquals(List.of("Kim, Bob (excused)", "Roe, Cy (needs review)"), returned.withheld());
    assertEquals(List.of("anon (4)"), returned.notListed());
    room.grade(2, DEFAULT.withCanvas(room.folder().resolve("book.csv"), Optional.of("43")));
    assertEquals("5.00", cells("canvas.csv", ',', 5).get(2));
  }

  @Test
  void gradebookKeepsItsSemicolonsAndDecimalCommas() throws IOException {
    room.handIn("Ann Lee.circ", RIGHT);
    String book =
        "\uFEFFLastName;FirstName;ID;SIS Login ID;Section;Praktikum (9)\n    Points Possible;;;;;7,50\nLee;Ann;1;al;A;\n";
    room.grade(2, DEFAULT.withCanvas(room.write("book.csv", book), Optional.empty()));
    assertEquals(List.of("7,50", "7,50"), cells("canvas.csv", ';', 5));
    assertTrue(room.report("canvas.csv").startsWith("LastName"));
  }

  @Test
  void unusableListIsRefusedBeforeAnythingIsWritten() {
    handInToMoodle();
    assertRefused(() -> room.grade(2, list(true, GRADEBOOK)), "row 2");
    assertRefused(() -> room.grade(2, list(false, WORKSHEET)), "not a student's ID");
    String scale = WORKSHEET.replace("20.00", "\"Fail\nPass\"").replace("Maximum Grade", "Scale");
    assertRefused(() -> room.grade(2, list(true, scale)), "no maximum grade");
    assertRefused(() -> room.grade(3, list(false, GRADEBOOK)), "--assignment");
    assertFalse(Files.exists(room.marks()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void damagedListsGiveMarksOrOneLine(boolean isMoodle) throws IOException {
    room.handIn("ann.txt", "spot: ?");
    String list = isMoodle ? WORKSHEET : GRADEBOOK;
    GradeOptions options = list(isMoodle, list);
    for (int seed = 0; seed < 40; seed++) {
      Files.write(
          room.folder().resolve("a.csv"),
          Mutations.of(list.getBytes(StandardCharsets.UTF_8), seed));
      assertMarkedOrRefused(() -> room.grade(1, options));
    }
  }
}
