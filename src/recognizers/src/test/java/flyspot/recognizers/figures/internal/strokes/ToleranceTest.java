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
    assertListed("tolerances", "int16_t", Tolerance.values());
  }

  @Test
  void theFirmwareListsThePricesInTheSameOrder() throws IOException {
    assertListed("prices", "uint16_t", Work.values());
    assertTrue(Arrays.stream(Work.values()).allMatch(work -> work.price <= 0xFFFF));
  }

  private static void assertListed(String struct, String type, Enum<?>[] names) throws IOException {
    String fields =
        Arrays.stream(names)
            .map(each -> "    " + type + " " + each.name().toLowerCase(Locale.ROOT) + ";\n")
            .collect(Collectors.joining());
    String header = Files.readString(Needs.projectFile("firmware/figures/tables.h"));
    assertTrue(header.replace("\r", "").contains("struct " + struct + " {\n" + fields + "};"));
  }
}
