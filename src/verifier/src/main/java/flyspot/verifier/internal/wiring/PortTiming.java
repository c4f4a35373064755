package flyspot.verifier.internal.wiring;

import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Program;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Statement;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.cells.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which ports of a part act at once. A port is given by its place among the part's ports. */
final class PortTiming {
  private final Behaviour behaviour;
  private final Map<Integer, BitSet> followed = new HashMap<>();
  private final BitSet clocks = new BitSet();
  private final BitSet triggers = new BitSet();

  PortTiming(Behaviour behaviour) {
    this.behaviour = behaviour;
    for (Behaviour.Drive drive : behaviour.drives()) {
      BitSet ports = followed.computeIfAbsent(drive.output().port(), unused -> new BitSet());
      addPorts(List.of(drive.levels().value(), drive.levels().undefined()), ports, new BitSet());
    }
    addPorts(behaviour.triggers(), triggers, everything());
    for (Statement statement : behaviour.statements()) {
      statement
          .trigger()
          .clock()
          .ifPresent(clock -> addPorts(List.of(clock), clocks, everything()));
    }
  }

  /** The ports that can make an output change again and again. */
  BitSet followedBy(int output) {
    return followed.getOrDefault(output, new BitSet());
  }

  /** Those whose edges it acts on. */
  BitSet clocks() {
    return clocks;
  }

  /** Those whose change can change what it holds. */
  BitSet triggers() {
    return triggers;
  }

  private BitSet everything() {
    BitSet all = new BitSet();
    all.set(0, behaviour.terminals().size());
    return all;
  }

  /** Adds the ports that formulas read, and what changes the memories that are not yet passed. */
  private void addPorts(List<Word> formulas, BitSet ports, BitSet passed) {
    long[] read = new Program(formulas).reads(behaviour.terminals().size());
    for (Terminal terminal : behaviour.terminals()) {
      if (terminal instanceof Terminal.Input input && read[input.number()] != 0) {
        ports.set(input.port());
      }
    }
    for (Statement statement : behaviour.statements()) {
      int contents = statement.contents().number();
      if (read[contents] != 0 && !passed.get(contents)) {
        passed.set(contents);
        addPorts(changersOf(statement), ports, passed);
      }
    }
  }

  private static List<Word> changersOf(Statement statement) {
    if (statement.trigger().clock().isEmpty()) {
      return statement.formulas();
    }
    List<Word> changers = new ArrayList<>(List.of(statement.trigger().fires()));
    // A lone clear acts once between two clocks, so a counter that clears itself comes to rest.
    boolean onlyClears =
        statement instanceof Register register
            && register.forced().size() == 1
            && register.forced().get(0).levels().value().isConstant()
            && register.forced().get(0).levels().undefined().isConstant();
    changers.addAll(onlyClears ? List.of() : statement.asynchronous());
    return changers;
  }
}
