package flyspot.recognizers.figures.internal.strokes;

import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ToleranceTest {
  @Test
  void theFirmwareListsTheTolerancesInTheSameOrder() throws IOException {
    String fields =
        Arrays.stream(Tolerance.values())
            .map(tolerance -> "    int16_t " + tolerance.name().toLowerCase(Locale.ROOT) + ";\n")
            .collect(Collectors.joining());
    String header = Files.readString(Needs.projectFile("firmware/figures/tables.h"));
    assertTrue(header.replace("\r", "").contains("struct tolerances {\n" + fields + "};"));
  }
}
