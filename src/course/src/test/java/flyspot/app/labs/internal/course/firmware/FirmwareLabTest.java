package flyspot.app.labs.internal.course.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.labs.Course;
import flyspot.app.labs.Grader;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.course.CourseFiles;
import flyspot.app.labs.internal.course.Work;
import flyspot.app.labs.internal.lab.Task;
import flyspot.testing.Needs;
import flyspot.testing.Toolchain;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirmwareLabTest {
  private static final Lab LAB = Course.lab("5").orElseThrow();

  @Test
  void theBuiltStarterIsRightButSlowAndItsProfileSaysWhy(@TempDir Path folder) {
    LAB.start(folder);
    assertTrue(Grader.mark(LAB, Submission.of(folder)).summary().contains("not built"));
    Toolchain tools = new Toolchain(folder);
    Needs.tool("m68k-linux-gnu-gcc");
    tools.run("make", "figures");
    Mark mark = Grader.mark(LAB, Submission.of(folder));
    assertTrue(mark.items().get(0).passed(), mark.text());
    assertTrue(mark.score() < 30, mark.text());
    assertTrue(mark.feedback().contains("shift_and_subtract"), mark.text());
    assertTrue(mark.attachments().get("flame.svg").contains("shift_and_add"));
  }

  @Test
  void eachFaultThatIsLeftCostsPoints(@TempDir Path folder) throws IOException {
    LAB.start(folder);
    Map<String, List<String>> lost =
        Map.of(
            "program.mk", List.of("work", "calls"),
            "arith.h", List.of("work"),
            "tablet.c", List.of("waiting"));
    for (Map.Entry<String, List<String>> fault : lost.entrySet()) {
      mend(folder);
      String path = "lib/" + fault.getKey();
      Files.write(folder.resolve(path), new CourseFiles("5-firmware").starterFile(path));
      Mark mark = Grader.mark(LAB, built(folder));
      List<String> symptoms =
          failed(mark).stream().filter(item -> !List.of("budget", "mean").contains(item)).toList();
      assertEquals(fault.getValue(), symptoms, mark.text());
    }
  }

  @Test
  void imageOfTheFirstVersionStillPasses() {
    Path image =
        Needs.projectFile("src/chains/src/main/resources/flyspot/app/figures/figures-1.elf");
    Mark mark = Grader.mark(LAB, Submission.of(image));
    assertTrue(mark.passed(), mark.text());
  }

  // Between them, these two tasks have all four kinds of loop.
  @ParameterizedTest
  @CsvSource({"ann, fay", "fay, ann"})
  void ownTaskPassesOnlyWithItsOwnSealsMadeFast(
      String student, String neighbour, @TempDir Path folder) throws IOException {
    Lab own = LAB.forStudent("autumn", student);
    own.start(folder);
    mend(folder);
    Path seal = folder.resolve("figures/seal.c");
    Files.writeString(seal, shortCut(Files.readString(seal)));
    Mark halfDone = Grader.mark(own, built(folder));
    assertTrue(
        failed(halfDone).contains("work") && halfDone.items().get(0).passed(), halfDone.text());
    assertEquals(60, halfDone.score(), "a slow loop costs the same in every task");

    Files.writeString(seal, shortCut(Files.readString(seal)));
    Submission image = built(folder);
    Mark done = Grader.mark(LAB, image);
    assertTrue(done.passed(), done.text());
    assertEquals(List.of(Task.of("autumn", "5", student)), Task.stampedOn(image, LAB));
    assertEquals(0, Grader.mark(LAB.forStudent("autumn", neighbour), image).score());
  }

  @Test
  void ourImageEarnsNothingInAnOwnTask() {
    Submission ours = Submission.of(Toolchain.FIRMWARE.resolve("images/figures.elf"));
    Mark mark = Grader.mark(LAB.forStudent("autumn", "ann"), ours);
    assertEquals(0, mark.score());
    assertTrue(mark.summary().contains("0 seals were printed"), mark.text());
  }

  /** Cures the first slow loop, as the teacher's notes say. */
  private static String shortCut(String source) {
    Matcher loop =
        Pattern.compile("(\\w+)\\(uint16_t x\\)\\s*\\{\\s*for [^<]*< (\\d{5})[^{]*\\{\\s*([^;]*);")
            .matcher(source);
    assertTrue(loop.find(), source);
    long rounds = Long.parseLong(loop.group(2));
    List<Long> numbers =
        Pattern.compile("\\d+")
            .matcher(loop.group(3))
            .results()
            .map(n -> Long.valueOf(n.group()))
            .toList();
    String round = loop.group(3);
    if (loop.group(1).equals("scale")) {
      BigInteger power =
          BigInteger.valueOf(numbers.get(0))
              .modPow(BigInteger.valueOf(rounds), BigInteger.valueOf(65_536));
      round = "x *= " + power + "u";
      rounds = 1;
    } else if (loop.group(1).equals("advance")) {
      long modulus = numbers.get(0) + numbers.get(2);
      round = "x = (x + " + rounds * numbers.get(2) % modulus + "u) % " + modulus;
      rounds = 1;
    }
    return source.substring(0, loop.start(2))
        + rounds % (loop.group(1).equals("fold") ? 16 : 32)
        + source.substring(loop.end(2), loop.start(3))
        + round
        + source.substring(loop.end(3));
  }

  private static void mend(Path folder) throws IOException {
    for (String path : List.of("lib/arith.h", "lib/program.mk")) {
      Files.write(folder.resolve(path), new Work("5-firmware").solution(path));
    }
    String tablet =
        new String(
            new CourseFiles("5-firmware").starterFile("lib/tablet.c"), StandardCharsets.UTF_8);
    Files.writeString(
        folder.resolve("lib/tablet.c"),
        tablet.replace("= SERIAL_DATA;", "= SERIAL_DATA; napping = false;"));
  }

  private static Submission built(Path folder) {
    Needs.tool("m68k-linux-gnu-gcc");
    new Toolchain(folder).run("make", "figures");
    return Submission.of(folder.resolve("images/figures.elf"));
  }

  private static List<String> failed(Mark mark) {
    return mark.items().stream().filter(item -> !item.passed()).map(Mark.Item::name).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "001800000000000860FE, never opened",
    "001800000000000813FC001D0020002160FE, the limit of",
    "00180000000000084AFC, illegal instruction",
    "001800000000000833FC000000200000, exit code 0",
    "7F454C460102, cut off"
  })
  void aBrokenImageScoresNothingAndIsToldWhy(String image, String reason) {
    Submission.Entry file = new Submission.Entry("mine.elf", () -> HexFormat.of().parseHex(image));
    Mark mark = Grader.mark(LAB, new Submission("student", "", List.of(file)));
    assertEquals(0, mark.score());
    assertFalse(mark.passed());
    assertTrue(mark.summary().contains(reason), mark.text());
    assertEquals(List.of("the limit of", "cut off").contains(reason), mark.needsReview());
  }
}
