package flyspot.verifier.internal.cells;

import flyspot.verifier.internal.Derived;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * What a part does. When an input that it watches changes, its statements run, and then it drives
 * its ports. It holds no state and no place, so like parts share one.
 */
public final class Behaviour {
  /** What a port shows, and after how many gate delays; after one, where it hurries. */
  public record Drive(Terminal.Output output, int delay, Levels levels, Word hurries) {}

  private final List<Terminal> terminals;
  private final List<Statement> statements;
  private final List<Drive> drives;
  private final Word wakes;
  private final IdentityHashMap<Word, String> names;
  private final Derived derived = new Derived();

  Behaviour(
      List<Terminal> terminals,
      List<Statement> statements,
      List<Drive> drives,
      Word wakes,
      IdentityHashMap<Word, String> names) {
    this.terminals = terminals;
    this.statements = statements;
    this.drives = drives;
    this.wakes = wakes;
    this.names = names;
  }

  public Derived derived() {
    return derived;
  }

  public List<Terminal> terminals() {
    return terminals;
  }

  public List<Statement> statements() {
    return statements;
  }

  public List<Drive> drives() {
    return drives;
  }

  /** Whether the part takes notice of a change at all; see {@link Site#ignoreEchoes}. */
  public Word wakes() {
    return wakes;
  }

  /** Whether an output follows a wire that the part drives, and only while it takes notice. */
  public boolean hearsItself() {
    if (wakes.isAlwaysOnes()) {
      return false;
    }
    long[] read = new Program(outputs()).reads(terminals.size());
    return terminals.stream()
        .anyMatch(
            terminal ->
                terminal instanceof Terminal.Input input
                    && read[input.number()] != 0
                    && drives.stream().anyMatch(drive -> drive.output.port() == input.port()));
  }

  public Optional<String> nameOf(Word step) {
    return Optional.ofNullable(names.get(step));
  }

  /** For each drive in turn, the two words of its levels and whether it hurries. */
  public List<Word> outputs() {
    List<Word> outputs = new ArrayList<>();
    for (Drive drive : drives) {
      outputs.addAll(List.of(drive.levels.value(), drive.levels.undefined(), drive.hurries));
    }
    return outputs;
  }

  /** The formulas whose change makes the statements run. Data that waits for an edge is none. */
  public List<Word> triggers() {
    List<Word> triggers = new ArrayList<>();
    for (Statement statement : statements) {
      triggers.add(statement.trigger().fires());
      triggers.addAll(
          statement.trigger().clock().isPresent()
              ? statement.asynchronous()
              : statement.formulas());
    }
    return triggers;
  }

  /** A text that is equal for two behaviours only if they do the same. */
  public String signature() {
    StringBuilder text = new StringBuilder();
    List<Word> formulas = outputs();
    formulas.add(wakes);
    terminals.forEach(text::append);
    drives.forEach(drive -> text.append(List.of(drive.output.number(), drive.delay)));
    for (Statement statement : statements) {
      formulas.addAll(statement.formulas());
      text.append(List.of(statement.contents().number(), formulas.size()));
      if (statement instanceof Ram ram) {
        ram.writes().forEach(write -> text.append(List.of(write.firstBit())));
      }
    }
    return text.append(new Program(formulas)).toString();
  }
}
