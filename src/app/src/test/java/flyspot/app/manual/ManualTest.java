package flyspot.app.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final String RELEASE_README = "src/app/src/release/README.md";
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @Test
  void readmeRunsAsWritten(@TempDir Path checkout) throws Exception {
    copySamples(checkout);
    Manual.run(Manual.commands(Needs.projectFile("README.md")), checkout);
    assertTrue(Files.exists(checkout.resolve("timing.html")));
    assertTrue(Files.exists(checkout.resolve("machine.gtkw")));
    assertTrue(Files.exists(checkout.resolve("marks/marks.csv")));
  }

  @Test
  void releaseReadmeRunsInTheZipsFolder(@TempDir Path unpacked) throws Exception {
    copySamples(unpacked);
    Manual.run(Manual.commands(Needs.projectFile(RELEASE_README)), unpacked);
    assertTrue(Files.exists(unpacked.resolve("lab2/handout.md")));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Needs.projectFile("README.md")));
    for (String folder : List.of("docs", "labs")) {
      try (Stream<Path> files = Files.walk(Needs.projectFile(folder))) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static void copySamples(Path target) throws IOException {
    for (String folder : List.of("circuits", "docs/samples")) {
      FileUtils.copyDirectory(Needs.projectFile(folder).toFile(), target.resolve(folder).toFile());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }
}
