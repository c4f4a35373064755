package flyspot.app.cli.labs;

import static flyspot.app.cli.labs.Classroom.RIGHT;
import static flyspot.app.cli.labs.Classroom.SWAPPED;
import static flyspot.app.cli.labs.Classroom.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.cli.Cli;
import flyspot.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the scripts for Gradescope and GitHub in the folders that those services provide. */
class AutograderTest {
  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  /** Stands for the release's jar, which is built only after the tests. */
  private Path jar() throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, "flyspot.app.cli.Main");
    main.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    Path jar = room.folder().resolve("flyspot.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  private Cli bash(Path folder, String script) throws Exception {
    ProcessBuilder shell =
        new ProcessBuilder(Needs.tool("bash").toString(), "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    String tools =
        room.folder().resolve("bin") + ":" + Path.of(System.getProperty("java.home"), "bin");
    shell.environment().merge("PATH", tools, (old, first) -> first + ":" + old);
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(process.waitFor(), output, "");
  }

  private Path unpacked(Object... labAndOptions) throws Exception {
    Needs.tool("unzip");
    List<Object> words =
        new ArrayList<>(
            List.of("lab", "gradescope", "--jar", jar(), "-o", room.folder().resolve("a.zip")));
    words.addAll(List.of(labAndOptions));
    Cli made = Cli.run(words.toArray());
    assertEquals(0, made.status(), made.err());
    String unpack =
        "mkdir -p autograder/{source,submission,results}; cd autograder;"
            + " unzip -q ../a.zip -d source; cp source/run_autograder .";
    assertEquals(new Cli(0, "", ""), bash(room.folder(), unpack));
    return room.folder().resolve("autograder");
  }

  private JsonNode results(Path autograder) throws Exception {
    Cli run = bash(autograder, "./run_autograder");
    assertEquals(0, run.status(), run.out());
    return new ObjectMapper().readTree(autograder.resolve("results/results.json").toFile());
  }

  @Test
  void gradescopeMarksALabOfOnesOwnUnderItsRules() throws Exception {
    Path autograder =
        unpacked(
            Needs.projectFile("circuits/extremal.kiss2"),
            "--report-points",
            10,
            "--pin",
            "g_cur=it's");
    room.write("autograder/submission/old.circ", SWAPPED);
    room.write("autograder/submission/new.circ", RIGHT.replace("\"g_cur\"", "\"it's\""));
    assertEquals(90, results(autograder).get("score").asInt());
    Files.writeString(autograder.resolve("source/flyspot.jar"), "broken");
    assertEquals("needs-review", results(autograder).at("/extra_data/status").asText());
  }

  @Test
  void gradescopeGetsAWholeSchemeAndGitHubOnlyItsSelfCheck() throws Exception {
    Path example = Needs.projectFile("labs/own-scheme");
    Path autograder = unpacked(example.resolve("scheme.yaml"));
    for (String file : List.of("alu.circ", "cpu.circ")) {
      Files.copy(
          example.resolve("class/or-for-xor/" + file), autograder.resolve("submission/" + file));
    }
    assertEquals(75, results(autograder).get("score").asInt());

    JsonNode written =
        Cli.run(
                "lab",
                "github",
                example.resolve("scheme.yaml"),
                "--jar",
                jar(),
                "-o",
                room.in(),
                "--json")
            .json()
            .get("written");
    assertTrue(written.toString().contains("samples/add.txt"));
    assertFalse(written.toString().matches(".*(reference|jumps).*"), written.toString());
  }

  @Test
  void gradescopeKnowsWhoseTaskItIs() throws Exception {
    Path autograder = unpacked(2, "--key", "a $key's");
    Cli.run(
        "lab",
        "start",
        2,
        autograder.resolve("submission"),
        "--key",
        "a $key's",
        "--student",
        "ann");
    for (String user : List.of("ann", "bob")) {
      room.write(
          "autograder/submission_metadata.json",
          "{\"users\": [{\"email\": \"" + user + "@example.org\", \"id\": 1, \"sid\": null}]}");
      assertEquals(
          user.equals("ann") ? "marked" : "needs-review",
          results(autograder).at("/extra_data/status").asText());
    }
  }

  @Test
  void setupTakesTheOlderJavaWhereTheNewerIsMissing() throws Exception {
    Path autograder = unpacked(2);
    Path apt =
        room.write(
            "bin/apt-get", "#!/bin/sh\ncase \"$*\" in *-21-*) exit 100;; esac\necho \"$*\"\n");
    assertTrue(apt.toFile().setExecutable(true));
    assertEquals(
        new Cli(0, "update\ninstall -y openjdk-17-jre-headless\n", ""),
        bash(autograder, "source/setup.sh"));
  }

  @Test
  void yosysIsInstalledForALabThatTakesVerilog() throws Exception {
    Path model = room.write("both.kiss2", ".ilb a b\n.ob y\n11 s s 1\n0- s s 0\n10 s s 0\n");
    Path autograder = unpacked(model);
    assertTrue(room.write("bin/apt-get", "#!/bin/sh\necho \"$*\"\n").toFile().setExecutable(true));
    for (String release : List.of("0.9", "0.23", "0.33")) {
      Path yosys = room.write("bin/yosys", "#!/bin/sh\necho 'Yosys " + release + " (git)'\n");
      assertTrue(yosys.toFile().setExecutable(true));
      String said = bash(autograder, "source/setup.sh").out();
      assertTrue(said.contains("--no-install-recommends yosys\n"), said);
      assertEquals(release.equals("0.9"), said.contains("older than 0.23"), said);
    }
    Path workflow = room.folder().resolve(".github/workflows/classroom.yml");
    Cli.run("lab", "github", 2, "--jar", jar(), "-o", room.folder());
    assertTrue(Files.readString(workflow).contains("Verilog\n        if: false\n"));
    Cli.run("lab", "github", 2, "--allow-verilog", "--jar", jar(), "-o", room.folder());
    assertTrue(Files.readString(workflow).contains("Verilog\n        if: true\n"));
  }

  @Test
  void gitHubsStepReportsThePoints() throws Exception {
    room.start(2, "lab 2-ann");
    Path repository = room.in().resolve("lab 2-ann");
    assertEquals(0, Cli.run("lab", "github", 2, "--jar", jar(), "-o", repository).status());
    String workflow = Files.readString(repository.resolve(".github/workflows/classroom.yml"));
    assertTrue(
        workflow.contains("\nname: Autograding Tests\n")
            && workflow.contains("\n  run-autograding-tests:\n"));
    String step =
        "export GITHUB_WORKSPACE=$PWD GITHUB_ACTOR=ann RUNNER_TEMP=$PWD/.. GITHUB_STEP_SUMMARY=$PWD/../summary; "
            + workflow.substring(workflow.lastIndexOf("run: ") + "run: ".length());
    Cli idle = bash(repository, step);
    assertEquals(1, idle.status());
    assertTrue(
        idle.out().contains("::notice title=Autograding complete::Points 0/100\n"), idle.out());
    room.handIn("lab 2-ann/detector.circ", SWAPPED);
    assertTrue(bash(repository, step).out().contains("::Points 58.67/100\n"));

    room.handIn("lab 2-ann/detector.circ", RIGHT);
    Cli done = bash(repository, step);
    assertEquals(0, done.status(), done.out());
    assertTrue(done.out().endsWith("::{\"totalPoints\":100,\"maxPoints\":100}\n"), done.out());
    room.handIn("lab 2-ann/detector.circ", "");
    Cli unread = bash(repository, step);
    assertTrue(unread.status() == 1 && !unread.out().contains("::notice"), unread.out());
  }

  @Test
  void anotherFileIsNotPackedAsFlyspot() {
    Path zip = room.folder().resolve("a.zip");
    assertRefused(
        Cli.run("lab", "gradescope", 2, "-o", zip, "--jar", room.write("x.jar", "x")), "not a jar");
    assertFalse(Files.exists(zip));
  }
}
