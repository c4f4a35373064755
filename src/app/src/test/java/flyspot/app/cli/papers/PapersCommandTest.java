package flyspot.app.cli.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PapersCommandTest {
  @Test
  void onePaperGivesItsRowsAndAPage(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("kato.html");
    JsonNode papers = Cli.run("papers", "Kato", "--json", "--html", page).json().get("papers");
    assertEquals(1, papers.size());
    JsonNode rows = papers.at("/0/rows");
    assertEquals(List.of("76", "15", "5"), rows.findValuesAsText("paper").subList(0, 3));
    assertEquals(96, rows.findValues("ours").stream().limit(3).mapToInt(JsonNode::asInt).sum());
    assertTrue(rows.at("/0/samples").asText().startsWith("96 synthetic"));
    assertTrue(Files.readString(page).contains(rows.at("/0/what").asText()));
  }

  @Test
  void unknownPaperGetsTheChoices() {
    Cli run = Cli.run("papers", "turing");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("shojima"), run.err());
  }
}
