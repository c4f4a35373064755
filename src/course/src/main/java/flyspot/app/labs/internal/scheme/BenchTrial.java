package flyspot.app.labs.internal.scheme;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.verifier.Verdict;
import flyspot.verifier.internal.testbench.BenchRun;
import flyspot.verifier.internal.testbench.DrawingFolder;
import flyspot.verifier.internal.testbench.ExpectedRows;
import flyspot.verifier.internal.testbench.MemoryImage;
import flyspot.verifier.internal.testbench.TestBench;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * The key {@code run}: the teacher's test bench, around the student's files, shows the expected
 * rows.
 */
final class BenchTrial implements Trial {
  /** The limit of clocks decides. Should time run out first, the item needs review. */
  private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

  private final LabFiles lab;
  private final HandIn handIn;
  private final TestBench bench;
  private final Map<String, Object> keys = new LinkedHashMap<>();
  private final Set<String> files = new TreeSet<>();
  private final Set<Subject> subjects = new LinkedHashSet<>();

  BenchTrial(Keys item, HandIn handIn, LabFiles lab) {
    this.lab = lab;
    this.handIn = handIn;
    Value run = item.required("run");
    String path = lab.existing(run);
    if (handIn.holds(path)) {
      throw run.fault(path + " is handed in, so a student could change the test bench");
    }
    if (item.has("file")) {
      throw item.required("file").fault("'run' takes no 'file': the test bench loads the files");
    }
    List<Value> expected = item.required("expect").list();
    keys.put("run", path);
    keys.put("expect", expected.stream().map(lab::existing).toList());
    TestBench made =
        new TestBench(
            path, expected.stream().map(file -> read(file, ExpectedRows::parse)).toList());
    made = item.text("circuit").map(made::withCircuit).orElse(made);
    made = item.optional("clocks").map(Value::count).map(made::withMaxClocks).orElse(made);
    if (item.has("load")) {
      made = made.withImage(read(item.required("load"), MemoryImage::parse), item.text("into"));
    }
    bench = made;
    List.of("circuit", "clocks", "load", "into")
        .forEach(key -> item.text(key).ifPresent(text -> keys.put(key, text)));
    run.checking(
        () ->
            follow(
                path,
                Set.of(item.text("circuit").orElseGet(lab.sheet(path)::main)),
                new HashSet<>()));
    item.required("expect").checking(() -> bench.check(lab.drawings));
    if (subjects.isEmpty()) {
      throw run.fault(path + " places no circuit of " + String.join(", ", handIn.paths()));
    }
    if (item.has("load")) {
      // The memory may be the student's to draw, so only the teacher's solution can tell.
      DrawingFolder solved =
          lab.drawings.overlaid(handIn::holds, own -> lab.read(Starters.SOLUTION_FOLDER + own));
      item.required(item.has("into") ? "into" : "load").checking(() -> bench.checkLoads(solved));
    }
  }

  @Override
  public Outcome run(Work work) {
    BenchRun run = bench.run(work.folder, TIME_LIMIT);
    if (run.passed()) {
      return Outcome.passed(run.summary(), subjects());
    }
    return new Outcome(
        run.ending() == BenchRun.Ending.UNDECIDED ? Verdict.UNDECIDED : Verdict.DIFFERENT,
        run.summary(),
        Text.printable(bench.path() + " beside " + run.expectedFile()) + "\n" + around(run),
        Map.of(".vcd", run.toVcd()),
        subjects());
  }

  @Override
  public List<Subject> subjects() {
    return List.copyOf(subjects);
  }

  @Override
  public List<String> signals() {
    return List.of();
  }

  @Override
  public Set<String> files() {
    return files;
  }

  @Override
  public Map<String, Object> forStudents(Map<String, byte[]> handedOut, String newFile) {
    files.forEach(path -> handedOut.put(path, lab.bytes(path)));
    return keys;
  }

  private <T> T read(Value value, BiFunction<String, String, T> parser) {
    String path = lab.existing(value);
    files.add(path);
    return value.placing(() -> parser.apply(path, InputFiles.decode(lab.bytes(path))));
  }

  /** Notes the teacher's files behind some circuits of one, as far as the student's begin. */
  private void follow(String path, Set<String> circuits, Set<List<Object>> seen) {
    files.add(path);
    if (!seen.add(List.of(path, circuits))) {
      return;
    }
    for (Map.Entry<String, Set<String>> library : lab.sheet(path).libraries(circuits).entrySet()) {
      Optional<String> found = LabFiles.resolve(path, library.getKey());
      if (found.filter(handIn::holds).isPresent()) {
        library
            .getValue()
            .forEach(name -> subjects.add(new Subject(found.get(), Optional.of(name))));
      } else if (found.flatMap(lab::read).isPresent()) {
        follow(found.get(), library.getValue(), seen);
      } else if (!library.getValue().isEmpty()) {
        throw new BadInputException(
            path,
            "needs "
                + found.orElse(library.getKey())
                + ", which is neither in the scheme's folder nor in 'hand-in'");
      }
    }
  }

  /** A line for each column, since a processor's bench has more of them than a screen is wide. */
  private static TextTable around(BenchRun run) {
    List<BenchRun.Row> rows = run.around();
    List<Object> heading = new ArrayList<>(List.of("row"));
    rows.forEach(
        row ->
            heading.add(row.number() == run.rows() + 1 ? row.number() + " (wrong)" : row.number()));
    TextTable table = new TextTable().row(heading.toArray());
    for (int column = 0; column < run.columns().size(); column++) {
      List<String> actual = new ArrayList<>(List.of(Text.printable(run.columns().get(column))));
      List<String> expected = new ArrayList<>(List.of("  should be"));
      boolean differs = false;
      for (BenchRun.Row row : rows) {
        boolean isWrong =
            row.wrong().contains(column) || (row.actual().isEmpty() && !row.expected().isEmpty());
        actual.add(row.actual().isEmpty() ? "none" : row.actual().get(column));
        expected.add(isWrong ? row.expected().get(column) : "");
        differs |= isWrong;
      }
      table.row(actual.toArray());
      if (differs) {
        table.row(expected.toArray());
      }
    }
    return table;
  }
}
