package flyspot.app.released;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every file that users stored with a release gives the result that it gave then. */
class StoredFilesTest {
  private static final List<String> METHODS = List.of("paper", "tuned");
  private static final String FLOWCHART = "terminal parallelogram rectangle diamond ellipse";

  private interface Use {
    void check(Path file) throws IOException;
  }

  private final Map<String, Use> uses =
      new TreeMap<>(
          Map.<String, Use>ofEntries(
              entry("characters.ndjson", this::readCharacters),
              entry("characters.txt", this::readWithKatakanaDictionary),
              entry("corners.txt", this::lookUpCorners),
              entry("counterexample.tsv", this::replay),
              entry("detector-faulty.circ", this::findTheFault),
              entry("detector.kiss2", this::proveAgainst),
              entry("digit.png", this::readSix),
              entry("example.elf", this::countPrimes),
              entry("figures.elf", image -> timeFigures(image, "triangle rectangle or-gate")),
              entry("figures.ndjson", this::readFigures),
              entry("figures.txt", this::readDrop),
              entry("flowchart.inkml", this::readFlowchart),
              entry("kanji.png", this::readKanji),
              entry("kanji.txt", this::readWithKanjiDictionary),
              entry("lab2/detector.circ", this::grade),
              entry("lab2/digit.png", this::readSix),
              entry("lab2/flyspot.lab", this::checkLab),
              entry("lab2/handout.md", this::followHandout),
              entry("lab2/img/ring.svg", this::restartLab),
              entry("lab2/ring.txt", this::detectRing),
              entry("numerals.dict", this::readWithNumeralDictionary)));

  /** The folders that only the later release has; each is used whole. */
  private final Map<String, Use> folders =
      new TreeMap<>(
          Map.<String, Use>of(
              "class", this::gradeClass,
              "keyed-lab2", this::checkOwnTask,
              "marks", this::markAgain,
              "own-lab", this::gradeWithOwnLab));

  @TempDir Path temporary;
  private Path scratch;
  private Path stored;

  @TestFactory
  Stream<DynamicTest> filesOf4866c70() throws IOException {
    return eachWorksAndStaysAsItIs("4866c70", uses);
  }

  @TestFactory
  Stream<DynamicTest> filesOfF1a2374() throws IOException {
    Map<String, Use> all = new TreeMap<>(uses);
    all.putAll(folders);
    all.put(
        "figures.elf",
        image -> timeFigures(image, "triangle rectangle terminal or-gate crt cross"));
    return eachWorksAndStaysAsItIs("f1a2374", all);
  }

  // Commands get a copy, so that a faulty one cannot spoil the originals.
  private Stream<DynamicTest> eachWorksAndStaysAsItIs(String release, Map<String, Use> all)
      throws IOException {
    Path originals = Needs.data("../released/" + release);
    Path first = Needs.data("../released/4866c70");
    scratch = temporary.resolve(release);
    stored = scratch.resolve("stored");
    FileUtils.copyDirectory(originals.toFile(), stored.toFile(), false);
    Map<String, List<String>> filesByUse = new TreeMap<>();
    for (String name : Runs.filesIn(originals)) {
      String use = all.containsKey(name) ? name : name.replaceFirst("/.*", "");
      filesByUse.computeIfAbsent(use, key -> new ArrayList<>()).add(name);
    }
    assertEquals(all.keySet(), filesByUse.keySet(), "no file is left out");
    List<DynamicTest> tests = new ArrayList<>();
    for (Map.Entry<String, List<String>> use : filesByUse.entrySet()) {
      String name = use.getKey();
      // A file that both releases stored alike is tried once.
      if (originals.equals(first)
          || !Files.exists(first.resolve(name))
          || Files.mismatch(first.resolve(name), originals.resolve(name)) >= 0) {
        tests.add(
            dynamicTest(
                name,
                () -> {
                  all.get(name).check(stored.resolve(name));
                  for (String file : use.getValue()) {
                    assertEquals(
                        -1, Files.mismatch(originals.resolve(file), stored.resolve(file)), file);
                  }
                }));
      }
    }
    return tests.stream();
  }

  private void gradeClass(Path students) {
    assertEquals(
        "true false",
        each(
            run(0, "grade", 2, students, "--out", scratch.resolve("class")).get("results"),
            "passed"));
  }

  private void checkOwnTask(Path folder) {
    // The starter has the pins of the student's own task, and drives none of them.
    JsonNode mark = run(1, "lab", "check", folder);
    assertTrue(mark.toString().contains("E4 is floating"), mark::toString);
    JsonNode graded = run(0, "grade", folder, folder, "--out", scratch.resolve("keyed"));
    assertEquals("marked", each(graded.get("results"), "status"));
  }

  private void gradeWithOwnLab(Path folder) {
    JsonNode graded =
        run(0, "grade", folder, stored.resolve("class"), "--out", scratch.resolve("own"));
    assertEquals("true false", each(graded.get("results"), "passed"));
  }

  // The second student has mended the drawing, so the old pictures must go.
  private void markAgain(Path original) throws IOException {
    Path marks = scratch.resolve("again");
    FileUtils.copyDirectory(original.toFile(), marks.toFile(), false);
    Path entries = marks.resolve("by-hand.csv");
    Files.writeString(entries, Files.readString(entries).replace("s1,,", "s1,15,"));
    Files.writeString(marks.resolve("students/s2/appeal.txt"), "the teacher's");
    Path mended = Files.copy(stored.resolve("class/s1/detector.circ"), scratch.resolve("s2.circ"));
    JsonNode graded =
        run(
            0,
            "grade",
            2,
            stored.resolve("class/s1"),
            mended,
            "--report-points",
            20,
            "--out",
            marks);
    assertEquals("95.0 80.0", each(graded.get("results"), "score"));
    assertEquals(
        List.of("appeal.txt", "feedback.txt", "results.json"),
        Runs.filesIn(marks.resolve("students/s2")));
  }

  private void readCharacters(Path ink) {
    assertEquals("木 本 す β 田 子", labels(run(0, "read", "characters", ink)));
  }

  private void readWithKatakanaDictionary(Path dictionary) throws IOException {
    Path ink =
        Files.writeString(
            scratch.resolve("katakana.ndjson"),
            """
            {"drawing":[[[22,78],[28,28]],[[50,50],[28,76]],[[12,88],[76,76]]]}
            {"drawing":[[[28,28,55,84],[14,86,72,46]]]}
            """);
    for (String method : METHODS) {
      assertEquals(
          "エ レ",
          labels(
              run(0, "read", "characters", ink, "--dictionary", dictionary, "--method", method)));
    }
    JsonNode extended =
        run(
            0,
            "train",
            "characters",
            stored.resolve("characters.ndjson"),
            "--base",
            dictionary,
            "--out",
            scratch.resolve("more.txt"));
    assertEquals(46 + 6, extended.get("characters").asInt());
  }

  private void lookUpCorners(Path index) {
    JsonNode found = run(0, "corners", "味和国妹", "--dictionary", index);
    assertEquals("7666 3677 7377 6666", each(found.get("results"), "code"));
    for (String method : METHODS) {
      JsonNode read =
          run(
              0,
              "read",
              "corners",
              stored.resolve("kanji.png"),
              "--dictionary",
              index,
              "--method",
              method);
      assertEquals("味", read.at("/results/0/candidates/0").asText());
    }
  }

  private void replay(Path trace) {
    assertEquals(
        11, run(0, "replay", stored.resolve("lab2/detector.circ"), trace).get("rows").asInt());
    JsonNode mismatches =
        run(1, "replay", stored.resolve("detector-faulty.circ"), trace).get("first_mismatches");
    assertEquals("9", each(mismatches, "row"));
    assertEquals("Q", each(mismatches, "output"));
  }

  private void findTheFault(Path drawing) {
    assertEquals("WHITE BOTH", each(run(1, "verify", drawing).get("counterexample"), "state"));
  }

  private void proveAgainst(Path table) {
    assertEquals(
        24,
        run(0, "diagram", "--spec", table, "--out", scratch.resolve("table.svg"))
            .get("rows")
            .size());
    JsonNode right = run(0, "verify", stored.resolve("lab2/detector.circ"), "--spec", table);
    assertEquals("equivalent", right.get("verdict").asText());
    JsonNode faulty = run(1, "verify", stored.resolve("detector-faulty.circ"), "--spec", table);
    assertEquals("different", faulty.at("/outputs/Q").asText());
    assertEquals("equivalent", faulty.at("/outputs/V").asText());
  }

  private void readSix(Path picture) {
    assertEquals("6", labels(run(0, "read", "numerals", picture)));
  }

  private void readWithNumeralDictionary(Path dictionary) {
    Path six = stored.resolve("digit.png");
    assertEquals(400, run(0, "tree", "--dictionary", dictionary).at("/tree/samples").asInt());
    for (String method : METHODS) {
      assertEquals(
          "6",
          labels(run(0, "read", "numerals", six, "--dictionary", dictionary, "--method", method)));
      assertEquals(
          "6",
          labels(
              run(
                  0,
                  "read",
                  "numerals",
                  six,
                  "--dictionary",
                  dictionary,
                  "--method",
                  method,
                  "--board")));
    }
  }

  private void countPrimes(Path firmware) {
    JsonNode run = run(0, "run", firmware);
    assertEquals("1229 primes below 10000, found in 1776596 cycles\n", run.get("console").asText());
    assertEquals(1229, run.at("/results/0/words/0").asInt());
  }

  // The first release's needs version 1 of the table image and of the records.
  private void timeFigures(Path firmware, String byPaper) {
    JsonNode tuned =
        run(
            0,
            "time",
            stored.resolve("flowchart.inkml"),
            "--firmware",
            firmware,
            "--no-slowest-clock");
    assertEquals(FLOWCHART, labels(tuned));
    JsonNode paper =
        run(
            0,
            "time",
            stored.resolve("figures.ndjson"),
            "--firmware",
            firmware,
            "--no-slowest-clock",
            "--method",
            "paper");
    assertEquals(byPaper, labels(paper));
  }

  private void readFigures(Path ink) {
    assertEquals(
        "triangle rectangle terminal or-gate crt cross", labels(run(0, "read", "figures", ink)));
  }

  private void readDrop(Path dictionary) throws IOException {
    Path ink =
        Files.writeString(
            scratch.resolve("drop.ndjson"),
            "{\"drawing\":[[[50,90,96,93,82,66,50,34,18,7,4,10,50],[0,70,90,110,126,136,139,136,126,110,90,70,0]]]}");
    assertEquals("drop", labels(run(0, "read", "figures", ink, "--dictionary", dictionary)));
    assertEquals(
        FLOWCHART,
        labels(
            run(
                0,
                "read",
                "figures",
                stored.resolve("flowchart.inkml"),
                "--dictionary",
                dictionary)));
  }

  private void readFlowchart(Path sketch) {
    assertEquals(FLOWCHART, labels(run(0, "read", "figures", sketch)));
  }

  private void readKanji(Path picture) {
    assertEquals("味", labels(run(0, "read", "kanji", picture)));
  }

  private void readWithKanjiDictionary(Path dictionary) {
    assertEquals(
        "[\"味\",\"和\",\"国\",\"妹\"]",
        run(0, "kanji", "--dictionary", dictionary).get("kanji").toString());
    for (String method : METHODS) {
      assertEquals(
          "味",
          labels(
              run(
                  0,
                  "read",
                  "kanji",
                  stored.resolve("kanji.png"),
                  "--dictionary",
                  dictionary,
                  "--method",
                  method)));
    }
  }

  private void grade(Path drawing) {
    assertEquals(
        100, run(0, "grade", 2, drawing, "--out", scratch.resolve("marks")).get("mean").asDouble());
  }

  private void checkLab(Path marker) {
    JsonNode mark = run(0, "lab", "check", marker.getParent());
    assertEquals("2", mark.get("lab").asText());
    assertEquals(100, mark.get("score").asDouble());
  }

  private void followHandout(Path handout) throws IOException {
    List<String> commands =
        Files.readAllLines(handout).stream().filter(line -> line.startsWith("flyspot ")).toList();
    assertEquals(5, commands.size());
    for (String command : commands) {
      List<Object> words = new ArrayList<>();
      for (String word : command.substring("flyspot ".length()).split(" +", -1)) {
        boolean isFile = word.contains(".") || command.endsWith("--out " + word);
        words.add(isFile ? handout.resolveSibling(word) : word);
      }
      if (command.equals("flyspot lab check")) {
        words.add(handout.getParent());
      }
      run(0, words.toArray());
    }
  }

  // No command reads the handout's picture; starting the lab again must know it and leave it alone.
  private void restartLab(Path picture) {
    JsonNode started = run(0, "lab", "start", 2, picture.getParent().getParent());
    assertTrue(started.get("kept").toString().contains("ring.svg"), started::toString);
  }

  private void detectRing(Path grid) {
    assertEquals(
        "Q W V V V V V V V U V R", each(run(0, "detect", grid, "--raw").get("events"), "kind"));
  }

  private static JsonNode run(int status, Object... words) {
    Cli run = Cli.run(Stream.concat(Stream.of(words), Stream.of("--json")).toArray());
    assertEquals(status, run.status(), () -> List.of(words) + ": " + run.err() + run.out());
    return run.json();
  }

  private static String labels(JsonNode output) {
    return each(output.get("results"), "label");
  }

  private static String each(JsonNode items, String field) {
    return items
        .valueStream()
        .map(item -> item.path(field).asText())
        .collect(Collectors.joining(" "));
  }
}
