package flyspot.app.labs.internal.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.labs.Course;
import flyspot.app.labs.Grader;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.testing.Needs;
import flyspot.testing.Toolchain;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirmwareCheckTest {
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
  }
}
