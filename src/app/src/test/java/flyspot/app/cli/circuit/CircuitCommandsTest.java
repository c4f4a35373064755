package flyspot.app.cli.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.kernel.internal.XmlElement;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CircuitCommandsTest {
  private static final Path DETECTOR = Needs.projectFile("circuits/detector.circ");
  private static final String BUILTIN = "--engine=builtin";

  @TempDir private Path folder;

  @Test
  void aRightDrawingPasses() {
    Cli run = Cli.run("verify", DETECTOR, BUILTIN, "--json");
    assertEquals(0, run.status());
    JsonNode json = run.json();
    assertEquals(
        List.of("equivalent", "builtin", "6"),
        List.of(
            json.get("verdict").asText(),
            json.get("engine").asText(),
            json.get("states").asText()));
  }

  @Test
  void aWrongDrawingFailsWithFilesThatShowIt() throws IOException {
    assertTrue(new CircuitDemo().run(folder).passed());
    Path faulty = folder.resolve("detector-faulty.circ");
    Cli run = Cli.run("verify", faulty, BUILTIN, "--json", "--out", folder.resolve("fault"));
    assertEquals(1, run.status());
    JsonNode clocks = run.json().get("counterexample");
    JsonNode last = clocks.get(clocks.size() - 1);
    assertTrue(!last.get("expected").equals(last.get("actual")));
    Path trace = folder.resolve("fault/counterexample.tsv");
    assertEquals(
        1, Cli.run("replay", faulty, trace, BUILTIN, "--json").json().get("mismatches").asInt());
    assertEquals(0, Cli.run("replay", DETECTOR, trace, BUILTIN).status());
    assertEquals(
        "svg",
        XmlElement.parse("picture", Files.readString(folder.resolve("fault/counterexample.svg")))
            .name());
    assertTrue(
        Files.readString(folder.resolve("fault/counterexample.vcd"))
            .contains("$scope module expected"));
    List<String> vector = Files.readAllLines(folder.resolve("fault/counterexample.txt"));
    assertEquals("clk rst g_prev g_cur Q W R U V <set> <seq>", vector.get(1));
    assertTrue(Cli.run("verify", faulty, BUILTIN).out().contains("<- differs"));
  }

  @Test
  void aDeadResetFailsUnlessTheProtocolIsBasic() throws IOException {
    String xml =
        Files.readString(DETECTOR).replace("<wire from=\"(120,730)\" to=\"(260,730)\"/>", "");
    Path dead = Files.writeString(folder.resolve("dead.circ"), xml);
    JsonNode json = Cli.run("verify", dead, BUILTIN, "--json").json();
    assertEquals("reset", json.get("failed_check").asText());
    assertEquals("equivalent", json.at("/checks/clock").asText());
    assertEquals(1, json.at("/counterexample/0/rst").asInt());
    assertEquals(0, Cli.run("verify", dead, BUILTIN, "--protocol", "basic").status());
    assertTrue(
        Cli.run("diagram", dead, BUILTIN)
            .out()
            .contains("# warning: The table skips the reset check"));
  }

  @Test
  void undecidedIsStatusOneAndBadInputTwo() {
    assertEquals(1, Cli.run("verify", DETECTOR, BUILTIN, "--max-states", 2).status());
    Cli missing = Cli.run("verify", folder.resolve("none.circ"));
    assertEquals(2, missing.status());
    assertEquals(1, missing.err().lines().count());
  }

  @Test
  void anExtractedTableServesAsASpecAndAsADiagram() throws IOException {
    Path table = folder.resolve("drawn.kiss2");
    assertEquals(0, Cli.run("diagram", DETECTOR, BUILTIN, "--out", table).status());
    assertEquals(
        0,
        Cli.run(
                "verify",
                Needs.projectFile("circuits/detector-one-hot.circ"),
                BUILTIN,
                "--spec",
                table)
            .status());
    assertEquals(0, Cli.run("diagram", table, "--out", folder.resolve("drawn.svg")).status());
    assertTrue(Files.readString(folder.resolve("drawn.svg")).contains("id=\"state-S5\""));
  }
}
