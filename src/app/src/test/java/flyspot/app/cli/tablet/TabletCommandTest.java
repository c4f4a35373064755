package flyspot.app.cli.tablet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.tablet.files.InkFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TabletCommandTest {
  private static Path twoDrawings(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("two.ndjson"),
        """
        {"word":"-","drawing":[[[0,9],[0,0]]]}
        {"word":"L","drawing":[[[0,0,5],[0,10,10]]]}
        """);
  }

  @Test
  void capturedBytesAndInkmlPlayBackTheSame(@TempDir Path folder) throws IOException {
    Path capture = folder.resolve("l.mm");
    Path inkml = folder.resolve("l.inkml");
    Path vcd = folder.resolve("l.vcd");
    JsonNode first =
        Cli.run(
                "tablet",
                twoDrawings(folder),
                "--sample",
                2,
                "--capture",
                capture,
                "--inkml",
                inkml,
                "--vcd",
                vcd,
                "--json")
            .json();
    assertEquals("L", first.get("label").asText());
    assertEquals(30, first.get("width_mm").asDouble());
    assertEquals(Files.size(capture), first.get("bytes").asLong());
    assertTrue(Files.readString(vcd).contains(" txd $end"));
    for (Path again : new Path[] {capture, inkml}) {
      JsonNode replayed = Cli.run("tablet", again, "--json").json();
      assertEquals(first.get("first_reports"), replayed.get("first_reports"));
      assertEquals(first.get("bytes"), replayed.get("bytes"));
    }
  }

  @Test
  void rawConversionKeepsAllDrawings(@TempDir Path folder) throws IOException {
    Path source = twoDrawings(folder);
    Path copy = folder.resolve("copy.ndjson");
    assertEquals(0, Cli.run("tablet", source, "--raw", "--ndjson", copy).status());
    assertEquals(Files.readString(source), Files.readString(copy));
    Cli.run("tablet", source, "--ndjson", copy, "--ink-size", 20, "--resolution", 0.5);
    assertEquals(40, InkFiles.read(copy).get(1).ink().bounds().height());
  }

  @Test
  void badSettingsAreOneLineAndWriteNothing(@TempDir Path folder) throws IOException {
    Path capture = folder.resolve("none.mm");
    for (String setting :
        new String[] {"--rate=200", "--area=big", "--sample=3", "--jitter=-1", "--pen-speed=0"}) {
      Cli run = Cli.run("tablet", twoDrawings(folder), setting, "--capture", capture);
      assertEquals(2, run.status());
      assertEquals(1, run.err().lines().count(), run.err());
    }
    assertFalse(Files.exists(capture));
  }
}
