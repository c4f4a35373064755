package flyspot.verifier.internal.testbench;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.cells.RomContents;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.DrawingFile;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.testbench.BenchRun.Ending;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * A drawing that clocks itself, and passes if its rows begin with those of any expected file.
 *
 * @param path the drawing's place in a {@link DrawingFolder}
 * @param circuit without it, the main one
 */
public record TestBench(
    String path,
    List<ExpectedRows> expected,
    Optional<String> circuit,
    int maxClocks,
    List<Load> loads) {
  public static final int DEFAULT_MAX_CLOCKS = 100_000;

  /** An image for the ROM or RAM of a label, or else for the only one. */
  public record Load(MemoryImage image, Optional<String> label) {}

  public TestBench {
    if (expected.isEmpty() || maxClocks < 1) {
      throw new BadInputException(path, "needs an expected file, and a limit of clocks above 0");
    }
  }

  public TestBench(String path, List<ExpectedRows> expected) {
    this(path, List.copyOf(expected), Optional.empty(), DEFAULT_MAX_CLOCKS, List.of());
  }

  public TestBench withCircuit(String name) {
    return new TestBench(path, expected, Optional.of(name), maxClocks, loads);
  }

  public TestBench withMaxClocks(int clocks) {
    return new TestBench(path, expected, circuit, clocks, loads);
  }

  /** With one more memory loaded. */
  public TestBench withImage(MemoryImage image, Optional<String> label) {
    List<Load> more = new ArrayList<>(loads);
    more.add(new Load(image, label));
    return new TestBench(path, expected, circuit, maxClocks, List.copyOf(more));
  }

  /** Refuses a bench that is missing or does not fit an expected file. It opens no library. */
  public void check(DrawingFolder folder) {
    new Table(topOf(folder.open(path)), expected);
  }

  /** Refuses an image that has no memory to go into, if the folder has all the bench's files. */
  public void checkLoads(DrawingFolder folder) {
    Design design;
    try {
      DrawingFile drawing = folder.open(path);
      design = new Design(topOf(drawing), drawing.libraries());
    } catch (BadInputException incomplete) {
      return; // The memory may lie in what is missing.
    }
    for (Load load : loads) {
      memoryOf(design, load.label);
    }
  }

  /** Runs it in the builtin engine. A drawing or library that cannot be run is refused. */
  public BenchRun run(DrawingFolder folder, Duration timeLimit) {
    DrawingFile drawing = folder.open(path);
    Table table = new Table(topOf(drawing), expected);
    Design design = new Design(topOf(drawing), drawing.libraries()).watching(table.watched());
    IdentityHashMap<Component, RomContents> rams = new IdentityHashMap<>();
    for (Load load : loads) {
      Component memory = memoryOf(design, load.label);
      Component loaded = load.image.loadedInto(memory);
      if (memory.is("RAM")) {
        rams.put(memory, new RomContents(loaded));
      } else {
        design = replaced(design, memory, loaded);
      }
    }
    Deadline deadline = new Deadline(timeLimit);
    try {
      BuiltinSimulator simulator = new BuiltinSimulator(design, deadline);
      Rhythm rhythm = Rhythm.of(design);
      simulator.powerOn(rams, rhythm.startsHigh());
      for (long edge = 0; ; edge++) {
        deadline.check();
        Optional<Ending> ending = table.record(simulator, edge);
        if (ending.isPresent() || !rhythm.ticks() || edge == 2L * maxClocks) {
          return table.result(
              ending.orElse(rhythm.ticks() ? Ending.CLOCK_LIMIT : Ending.HALTED), "");
        }
        simulator.setClocks(rhythm.startsHigh() ^ (edge % 2 == 0));
        simulator.settle();
      }
    } catch (LimitReached limit) {
      return table.result(Ending.UNDECIDED, String.valueOf(limit.getMessage()));
    }
  }

  private Circuit topOf(DrawingFile drawing) {
    return circuit.map(name -> PinFinder.named(drawing.file(), name)).orElse(drawing.file().main());
  }

  private static Component memoryOf(Design design, Optional<String> label) {
    List<Component> all =
        design.components().stream().filter(part -> part.is("ROM") || part.is("RAM")).toList();
    List<Component> found =
        all.stream()
            .filter(part -> label.map(part.label().strip()::equalsIgnoreCase).orElse(true))
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    String wanted = "ROM or RAM" + label.map(text -> " labelled '" + text + "'").orElse("");
    List<String> places = all.stream().map(part -> part + " in " + part.file()).toList();
    throw design.fault(
        "needs just one "
            + wanted
            + " to load, and has "
            + (all.isEmpty() ? "none" : String.join(", ", places)));
  }

  @SuppressWarnings("ReferenceEquality") // Like parts of two circuits are equal.
  private static Design replaced(Design design, Component old, Component fresh) {
    Circuit holder =
        design.circuits().stream()
            .filter(circuit -> circuit.components().stream().anyMatch(part -> part == old))
            .findFirst()
            .orElseThrow();
    List<Component> parts = holder.components().stream().map(p -> p == old ? fresh : p).toList();
    return design.replacing(holder, holder.changed(parts, holder.wires(), new IdentityHashMap<>()));
  }
}
