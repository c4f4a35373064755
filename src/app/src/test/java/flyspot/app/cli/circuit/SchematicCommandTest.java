package flyspot.app.cli.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.cli.Cli;
import flyspot.testing.CircSketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchematicCommandTest {
  @TempDir private Path folder;

  @Test
  void drawsTheMainCircuitOrTheNamedOne() throws IOException {
    Path out = folder.resolve("x.svg");
    Cli run = Cli.run("diagram", drawing(), "--schematic", "--out", out, "--json");
    assertEquals("main", run.json().get("circuit").asText());
    assertTrue(Files.readString(out).contains("data-circuit=\"half\""));
    assertEquals(
        0, Cli.run("diagram", drawing(), "--schematic", "--circuit=half", "-o", out).status());
    assertTrue(Files.readString(out).contains(">carry</text>"));
  }

  @Test
  void needsADrawingOneOfItsCircuitsAndAnSvgFile() throws IOException {
    Path out = folder.resolve("x.svg");
    assertEquals(2, Cli.run("diagram", "--schematic", "-o", out).status());
    assertEquals(2, Cli.run("diagram", drawing(), "--schematic").status());
    assertEquals(
        2, Cli.run("diagram", drawing(), "--schematic", "--circuit=none", "-o", out).status());
    assertFalse(Files.exists(out));
  }

  private Path drawing() throws IOException {
    CircSketch half = new CircSketch("half").outputs("carry");
    String xml = CircSketch.file("2.7.1", new CircSketch("main").part("half"), half);
    return Files.writeString(folder.resolve("adder.circ"), xml);
  }
}
