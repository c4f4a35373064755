package flyspot.verifier.internal.cells;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Word.Op;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a part says what it does. It asks for ports by name. A port that it lacks floats, and what
 * it drives there is lost, so one description serves all of its shapes.
 */
public final class Site {
  private final Component part;
  private final List<Port> ports;
  private final Surroundings surroundings;
  private final List<Terminal> terminals = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Register> clockKeepers = new ArrayList<>();
  private final List<Behaviour.Drive> drives = new ArrayList<>();
  private final IdentityHashMap<Word, String> names = new IdentityHashMap<>();
  private final @Nullable Levels[] inputs;
  private final @Nullable Levels[] earlier;
  private final Terminal.@Nullable Output[] outputs;
  private Word guard = Word.TRUE;
  private Word wakes = Word.TRUE;

  public Site(Component part, List<Port> ports, Surroundings surroundings) {
    this.part = part;
    this.ports = ports;
    this.surroundings = surroundings;
    inputs = new Levels[ports.size()];
    earlier = new Levels[ports.size()];
    outputs = new Terminal.Output[ports.size()];
  }

  public Component part() {
    return part;
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  public List<Port> ports(PortName name) {
    return Port.named(ports, name);
  }

  public Port port(PortName name) {
    return ports(name).get(0);
  }

  public boolean has(PortName name) {
    return !ports(name).isEmpty();
  }

  public Contact contact(Port port) {
    return surroundings.contacts().get(placeOf(port));
  }

  /**
   * Whether the port has no wire at all, or one of clashing widths. Logisim-evolution gives it a
   * value of no bits, which some parts tell from a floating one.
   */
  public boolean isVoid(Port port) {
    return contact(port).isVoidIn(part.version());
  }

  public boolean isVoid(PortName name, int index) {
    return isVoid(ports(name).get(index));
  }

  public Levels in(Port port) {
    int place = placeOf(port);
    Levels levels = inputs[place];
    if (levels == null) {
      levels = read(contact(port), port.width(), place);
      inputs[place] = levels;
    }
    return levels;
  }

  public Levels in(PortName name) {
    return has(name) ? in(port(name)) : Levels.FLOATING;
  }

  public Levels in(PortName name, int index) {
    return in(ports(name).get(index));
  }

  public List<Levels> inputs(PortName name) {
    return ports(name).stream().map(this::in).toList();
  }

  /** What a pin, a clock or a button is set to. */
  public Levels outside(int width) {
    return read(surroundings.outside(), width, Terminal.OUTSIDE);
  }

  /** What the port's wire carried when the part last ran. */
  private Levels earlier(Port port) {
    int place = placeOf(port);
    Levels levels = earlier[place];
    if (levels == null) {
      Word now = in(port).value();
      levels =
          now.isConstant()
              ? in(port)
              : add(
                  new Terminal.Earlier(
                      terminals.size(), port.width(), (Terminal.Input) now.terminal()));
      earlier[place] = levels;
    }
    return levels;
  }

  /** The level of a clock when the part last looked at it. */
  public Levels lastSeen(Port clock, Word watches) {
    if (guard.and(watches).isAlwaysOnes()) {
      return earlier(clock);
    }
    Register keeper = newRegister(Terminal.Cell.LAST_CLOCK, 1, Level.LOW, Trigger.ALWAYS);
    clockKeepers.add(keeper.load(watches, in(clock)));
    return keeper.levels();
  }

  /** A clock edge. The part does not look at its clock, nor remember it, unless it watches. */
  public Trigger edge(Port clock, boolean rising, Word watches) {
    Levels last = lastSeen(clock, watches);
    return new Trigger(
        in(clock).at(rising).and(last.at(!rising)), Optional.of(in(clock).value()), rising);
  }

  /** A register that is 0 at power-on. */
  public Register register(String name, int width, Trigger trigger) {
    return register(name, width, trigger, Level.LOW);
  }

  public Register register(String name, int width, Trigger trigger, int powerOnLevel) {
    Register register = newRegister(name, width, powerOnLevel, trigger);
    statements.add(register);
    return register;
  }

  /** The levels as they were when the condition last held. Until then they float. */
  public Levels latched(String name, Word condition, Levels levels) {
    if (condition.isAlwaysOnes()) {
      return levels;
    }
    return register(name, levels.width(), Trigger.ALWAYS, Level.FLOATING)
        .load(condition, levels)
        .levels();
  }

  /** A RAM. It becomes a statement when it is given to {@link #run}. */
  public Ram ram(int size, int width, Trigger trigger, Word clears) {
    Terminal.Words words = new Terminal.Words(terminals.size(), width, size);
    terminals.add(words);
    return new Ram(words, trigger, clears);
  }

  public void run(Ram ram) {
    statements.add(ram);
  }

  /** Gives the word of a ROM at any address. */
  public UnaryOperator<Word> rom(RomContents contents, int width) {
    Terminal table = new Terminal.Table(terminals.size(), width, contents);
    terminals.add(table);
    return address -> Word.read(table, address);
  }

  /** No register that is made from now on changes, or sees a clock, unless the condition holds. */
  public void onlyWhile(Word condition) {
    guard = condition;
  }

  /** Logisim-evolution does not wake a part for a wire that takes the value which it drives. */
  public void ignoreEchoes() {
    wakes = Word.FALSE;
    for (Port port : ports) {
      if (port.reads()) {
        Word isEcho = port.drives() ? in(port).is(levelsOf(outputAt(port))) : Word.FALSE;
        wakes = wakes.or(in(port).is(earlier(port)).or(isEcho).not());
      }
    }
  }

  /** What the port was last told. An output that is this only for undefined inputs is logic. */
  public Levels kept(Port port) {
    if (surroundings.view() == Surroundings.View.TWO_VALUED) {
      return Levels.FLOATING;
    }
    Terminal.Output output = outputAt(port);
    return add(new Terminal.Kept(terminals.size(), port.width(), output));
  }

  /** Gives a step on the way a name, for the reader of the exported Verilog. */
  public Word named(String name, Word word) {
    names.put(word, name);
    return word;
  }

  /** The port shows these levels after the delay, which is in gate delays. */
  public void drive(Port port, int delay, Levels levels) {
    drive(port, delay, levels, Word.FALSE);
  }

  /** The same, but after one gate delay where the port hurries. */
  public void drive(Port port, int delay, Levels levels, Word hurries) {
    drives.add(new Behaviour.Drive(outputAt(port), delay, levels.spread(port.width()), hurries));
  }

  public void drive(PortName name, int delay, Levels levels) {
    if (has(name)) {
      drive(port(name), delay, levels);
    }
  }

  public void drive(PortName name, int delay, Word number) {
    drive(name, delay, Levels.of(number));
  }

  /** Drives the port of a subcircuit from its output pin. */
  public void driveOutside(int delay, Levels levels) {
    Terminal.Output output =
        new Terminal.Output(terminals.size(), levels.width(), Terminal.OUTSIDE);
    terminals.add(output);
    drives.add(new Behaviour.Drive(output, delay, levels, Word.FALSE));
  }

  /** All that was said. */
  public Behaviour behaviour() {
    statements.addAll(clockKeepers);
    return new Behaviour(terminals, statements, drives, wakes, names);
  }

  private Register newRegister(String name, int width, int powerOnLevel, Trigger trigger) {
    Terminal.Cell cell = new Terminal.Cell(terminals.size(), width, name, powerOnLevel);
    return new Register(cell, add(cell), trigger, guard);
  }

  private Terminal.Output outputAt(Port port) {
    int place = placeOf(port);
    Terminal.Output output = outputs[place];
    if (output == null) {
      output = new Terminal.Output(terminals.size(), port.width(), place);
      terminals.add(output);
      outputs[place] = output;
    }
    return output;
  }

  private Levels read(Contact contact, int width, int port) {
    boolean floats = contact.isOpen() && surroundings.view() != Surroundings.View.REWIRABLE;
    return floats
        ? Levels.FLOATING.spread(width)
        : add(new Terminal.Input(terminals.size(), width, port));
  }

  private Levels add(Terminal terminal) {
    terminals.add(terminal);
    return levelsOf(terminal);
  }

  private Levels levelsOf(Terminal terminal) {
    Word value = Word.leaf(Op.VALUE, terminal, 0, terminal.width());
    return surroundings.view() == Surroundings.View.TWO_VALUED
        ? Levels.of(value)
        : new Levels(value, Word.leaf(Op.UNDEFINED, terminal, 0, terminal.width()));
  }

  private int placeOf(Port port) {
    return port.placeIn(ports);
  }
}
