package flyspot.verifier.internal.tracing;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.builtin.Instance;
import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Behaviour.Drive;
import flyspot.verifier.internal.cells.Lanes;
import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Statement;
import flyspot.verifier.internal.cells.Substitution;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.cells.Word.Op;
import flyspot.verifier.internal.ports.Port;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one bit of a part's output back through its behaviour, to the inputs that decide it. */
final class Deciders {
  private final Instance instance;
  private final Behaviour behaviour;
  private final List<Port> ports;
  private final @Nullable BuiltinSimulator moment;
  private final Substitution present = new Substitution(this::presentValue);
  private final Set<Word> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Integer> contentsVisited = new HashSet<>();
  private final long[] bitsOfPort;

  /**
   * The behaviour reads open ports too. At a moment, an input that cannot matter now is left out,
   * such as a 1 beside a 0 at an AND gate, or data that waits for a clock edge.
   */
  Deciders(
      Instance instance,
      Behaviour behaviour,
      Port output,
      int bit,
      @Nullable BuiltinSimulator moment) {
    this.instance = instance;
    this.behaviour = behaviour;
    this.moment = moment;
    ports = instance.sheet().portsOf(output.owner());
    // A port that the part passes over, as a gate does an open one, would count if it were wired.
    bitsOfPort = ports.stream().mapToLong(port -> port.reads() ? -1 : 0).toArray();
    for (Terminal terminal : behaviour.terminals()) {
      if (terminal instanceof Terminal.Input input && input.port() != Terminal.OUTSIDE) {
        bitsOfPort[input.port()] = 0;
      }
    }
    for (Drive drive : behaviour.drives()) {
      if (drive.output().port() == output.placeIn(ports)) {
        Levels lane = new Lanes().of(drive.levels(), bit);
        follow(lane.value());
        follow(lane.undefined());
      }
    }
  }

  /** The bits of one of the part's ports that count. */
  long bitsAt(Port port) {
    return bitsOfPort[port.placeIn(ports)];
  }

  /** Whether the bit depends on earlier steps too. */
  boolean remembers() {
    return !contentsVisited.isEmpty();
  }

  private void follow(Word word) {
    if (!visited.add(word)) {
      return;
    }
    deciding(word).forEach(this::follow);
    if (!word.hasTerminal() || word.terminal() instanceof Terminal.Table) {
      return;
    }
    if (word.terminal() instanceof Terminal.Input input) {
      // That a wire is defined is no news, if its value does not count.
      if (input.port() != Terminal.OUTSIDE
          && (word.op() == Op.VALUE || !present.in(word).isAlwaysZero())) {
        bitsOfPort[input.port()] |= Word.mask(word.width()) << word.number();
      }
    } else if (contentsVisited.add(word.terminal().number())) {
      behaviour.statements().stream()
          .filter(statement -> statement.contents().number() == word.terminal().number())
          .forEach(this::follow);
    }
  }

  private void follow(Statement statement) {
    if (moment == null || statement.trigger().clock().isEmpty()) {
      statement.formulas().forEach(this::follow);
    } else if (statement instanceof Register register) {
      register.forced().stream()
          .filter(forced -> present.in(forced.condition()).isAlwaysOnes())
          .forEach(
              forced -> List.of(forced.condition(), forced.levels().value()).forEach(this::follow));
    }
  }

  /** A 0 decides an AND, a 1 an OR, and an index which choice counts. Else all operands do. */
  private List<Word> deciding(Word word) {
    if (word.op() == Op.SELECT && present.in(word.operand(0)).isConstant()) {
      return List.of(word.operand(0), word.operand(1 + (int) present.in(word.operand(0)).number()));
    }
    List<Word> controlling =
        word.operands().stream()
            .filter(
                operand ->
                    word.op() == Op.AND
                        ? present.in(operand).isAlwaysZero()
                        : word.op() == Op.OR && present.in(operand).isAlwaysOnes())
            .toList();
    return controlling.isEmpty() ? word.operands() : controlling;
  }

  private Word presentValue(Word word) {
    if (moment == null
        || !word.hasTerminal()
        || !(word.terminal() instanceof Terminal.Input input)
        || input.port() == Terminal.OUTSIDE) {
      return word;
    }
    int[] nets = instance.sheet().busAt(ports.get(input.port()).at()).nets();
    long bits = 0;
    for (int bit = 0; bit < input.width(); bit++) {
      long level = bit < nets.length ? moment.levelOf(instance, nets[bit]) : Level.FLOATING;
      bits |= (word.op() == Op.VALUE ? level & 1 : level >> 1) << bit;
    }
    return Word.constant(bits >>> word.number(), word.width());
  }
}
