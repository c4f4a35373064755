package flyspot.app.cli.labs;

import static flyspot.app.cli.labs.Classroom.column;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.app.manual.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A student's own task, worked with the commands that its handout gives. */
class OwnTasksTest {
  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private static final String KEY = "autumn";

  private void start(int lab, String path, String student) {
    room.start(lab, path, "--key", KEY, "--student", student);
  }

  private static String found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  /** Works lab 1 as its handout says, with nothing but the commands. */
  private String answers(String student) throws IOException {
    Path folder = room.in().resolve(student);
    String handout = Files.readString(folder.resolve("handout.md"));
    int cells = Integer.parseInt(found("frame of (\\d+) cells", handout));
    int clocks = (cells + 1) * (cells + Integer.parseInt(found("flyback of (\\d+)", handout)));
    Path vcd = folder.resolve("ring.vcd");
    Cli.run(
        "scan",
        folder.resolve("ring.png"),
        "--size",
        32,
        "--flyback",
        found("--flyback (\\d+)", handout),
        "--vcd",
        vcd);
    int size = 8;
    while (points(folder.resolve("eight.png"), "--size", size).replaceAll("[^U]", "").length()
        != points(folder.resolve("eight.png"), "--size", size).replaceAll("[^Q]", "").length()
            + 1) {
      size++;
    }
    return Files.readAllLines(folder.resolve("answers.txt")).get(0)
        + "\nframe-clocks: "
        + clocks
        + "\nframe-ms: "
        + clocks / Double.parseDouble(found("at (\\d+) kHz", handout))
        + "\nfirst-q-us: "
        + lastRiseOfQ(Files.readString(vcd))
        + "\nsmallest-size: "
        + size
        + "\nspot: 3\nragged-points: "
        + points(folder.resolve("ragged.png"), "--size", 32, "--spot", 0.5).length()
        + "\nthreshold: 0.6\nnoisy-points: "
        + points(folder.resolve("ring.png"), "--size", 32, "--noise", 0.15, "--threshold", 0.2)
            .length();
  }

  private static String points(Object... pictureAndOptions) {
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("detect", "--json"), Stream.of(pictureAndOptions)).toArray());
    return String.join("", run.json().findValuesAsText("kind")).replace("V", "");
  }

  // A clean ring has one left end in a frame.
  private static long lastRiseOfQ(String vcd) {
    int rise = vcd.lastIndexOf("\n1" + found("\\$var \\w+ 1 (\\S+) Q ", vcd) + "\n");
    return Long.parseLong(found("#(\\d+)", vcd.substring(vcd.lastIndexOf("\n#", rise)))) / 1000;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void ownHandoutRunsAndOurSolutionDoesNotFit(int lab) throws Exception {
    start(lab, "ann", "ann");
    Path folder = room.in().resolve("ann");
    String handout = Files.readString(folder.resolve("handout.md"));
    assertFalse(handout.contains("{{"));
    assertTrue(
        Pattern.compile("]\\((img/.*)\\)")
            .matcher(handout)
            .results()
            .allMatch(link -> Files.exists(folder.resolve(link.group(1)))));
    Manual.run(Manual.commands(folder.resolve("handout.md")), folder);
    FileUtils.copyDirectory(CourseTest.solution(String.valueOf(lab)).toFile(), folder.toFile());
    double own = Cli.run("lab", "check", folder, "--json").json().get("score").asDouble();
    assertTrue(own < 50, "" + own);
    assertEquals(own, room.grade(lab, "--key", KEY).at("/results/0/score").asDouble());
  }

  @Test
  void onlyOnesOwnAnswersFit() throws IOException {
    Path list = room.write("ids.txt", "\uFEFFann\r\n\r\nbob\r\ncy\r\n");
    room.start(1, ".", "--key", KEY, "--students", list);
    String answers = answers("ann");
    room.handIn("ann/answers.txt", answers);
    assertEquals(0, Cli.run("lab", "check", room.in().resolve("ann")).status());
    assertEquals(0, Cli.run("lab", "check", 1, room.in().resolve("ann/answers.txt")).status());
    room.handIn("bob/answers.txt", answers);
    FileUtils.copyDirectory(room.in().resolve("ann").toFile(), room.in().resolve("cy").toFile());
    JsonNode graded = room.grade(1, "--key", KEY);
    assertEquals(
        Map.of("ann", "marked", "bob", "marked", "cy", "needs-review"), column(graded, "status"));
    assertEquals(Map.of("ann", "100.0", "bob", "0.0", "cy", "0.0"), column(graded, "score"));
    assertTrue(column(graded, "cause").get("cy").contains("the task of 'ann'"));
  }
}
