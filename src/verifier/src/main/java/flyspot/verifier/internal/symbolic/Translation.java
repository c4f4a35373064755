package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Ints;
import flyspot.verifier.internal.builtin.Netlist;
import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Behaviour.Drive;
import flyspot.verifier.internal.cells.Lanes;
import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Program;
import flyspot.verifier.internal.cells.Program.Step;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.wiring.Layout;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Cuts a netlist into elements: for each part, one for all that it stores, and some that drive. */
final class Translation {
  private static final int MAX_RAM_BITS = 1 << 14;

  /** A RAM this small may stand for registers in another drawing, so it is never kept whole. */
  private static final int SMALL_RAM_BITS = 1 << 10;

  /** Some bits of a behaviour's outputs that depend on the same terminals. */
  private static final class Group {
    final List<Word> formulas = new ArrayList<>();
    final List<Drive> drives = new ArrayList<>();
    final List<Integer> firstBits = new ArrayList<>();
  }

  /** The same, ready for all the parts that share the behaviour. */
  private record Logical(Group group, Program program) {}

  private record Plan(List<Logical> logic, Program triggers, List<Program> statements) {}

  private final List<Element> elements = new ArrayList<>();
  private final List<Memories.Whole> wholeRams = new ArrayList<>();
  private final boolean keepsRamsWhole;
  private final int[] delays;
  private int slotCount;

  private Translation(int slotCount, boolean keepsRamsWhole) {
    this.keepsRamsWhole = keepsRamsWhole;
    this.slotCount = slotCount;
    delays = new int[slotCount];
  }

  static Network of(Design design, boolean keepsRamsWhole, Deadline deadline) {
    Netlist netlist = Netlist.of(design, deadline);
    byte[] levels = netlist.powerOnLevels();
    Translation translation = new Translation(levels.length, keepsRamsWhole);
    for (Netlist.Piece piece : netlist.pieces()) {
      deadline.check();
      translation.add(piece, design);
    }
    netlist.junctions().forEach(translation::join);
    return new Network(
        translation.elements,
        new Network.Terminals(
            netlist.inputs(), netlist.clock(), IntStream.of(netlist.outputs()).boxed().toList()),
        translation.wholeRams,
        Arrays.copyOf(levels, translation.slotCount),
        Arrays.copyOf(translation.delays, translation.slotCount),
        netlist.stepLimit());
  }

  private void add(Netlist.Piece piece, Design design) {
    Behaviour behaviour = piece.behaviour;
    if (behaviour.hearsItself()) {
      throw new NotCompilable("the ", piece.owner.place(), " reads the wires that it drives");
    }
    int[][] slots = piece.slots.clone();
    for (Terminal terminal : behaviour.terminals()) {
      if (terminal instanceof Terminal.Words ram) {
        slots[ram.number()] = cellsOf(ram, piece.owner, design);
      }
    }
    Plan plan = behaviour.derived().get(Plan.class, () -> planOf(behaviour));
    if (!plan.statements.isEmpty()) {
      Ints cells = new Ints();
      behaviour
          .statements()
          .forEach(
              statement -> IntStream.of(slots[statement.contents().number()]).forEach(cells::add));
      Consumer<Logic> store =
          now -> {
            for (int i = 0; i < plan.statements.size(); i++) {
              new Gates(now, plan.statements.get(i), slots).run(behaviour.statements().get(i));
            }
          };
      elements.add(
          new Element(
              piece.owner,
              Element.Kind.MEMORY,
              slotsRead(plan.triggers, slots, false),
              cells.toArray(),
              store));
    }
    plan.logic.forEach(logic -> addLogic(piece.owner, logic, slots));
  }

  private void addLogic(Component owner, Logical logic, int[][] slots) {
    Ints listed = new Ints();
    for (int i = 0; i < logic.group.drives.size(); i++) {
      Drive drive = logic.group.drives.get(i);
      for (int bit = 0; bit < logic.group.formulas.get(2 * i).width(); bit++) {
        listed.add(slots[drive.output().number()][logic.group.firstBits.get(i) + bit]);
        delays[listed.last()] = drive.delay();
      }
    }
    int[] drivers = listed.toArray();
    int count = logic.group.drives.size();
    Consumer<Logic> drive =
        now -> {
          Gates gates = new Gates(now, logic.program, slots);
          int next = 0;
          for (int i = 0; i < count; i++) {
            int[] value = gates.result(2 * i);
            int[] undefined = gates.result(2 * i + 1);
            for (int bit = 0; bit < value.length; bit++) {
              now.drive(drivers[next++], new Bit(value[bit], undefined[bit]));
            }
          }
        };
    elements.add(
        new Element(
            owner, Element.Kind.LOGIC, slotsRead(logic.program, slots, true), drivers, drive));
  }

  /** The simulator keeps a RAM's contents aside. Here they get a slot, or one for each bit. */
  private int[] cellsOf(Terminal.Words ram, Component owner, Design design) {
    long bits = (long) ram.width() * Integer.highestOneBit(ram.size());
    if (keepsRamsWhole && bits > SMALL_RAM_BITS) {
      wholeRams.add(new Memories.Whole(slotCount, ram));
      return new int[] {slotCount++};
    }
    if (bits > MAX_RAM_BITS) {
      throw new NotCompilable("the ", owner.place(), " has more than " + MAX_RAM_BITS + " bits");
    }
    int first = slotCount;
    slotCount += ram.width() * ram.size();
    if (slotCount > Layout.MAX_SIZE) {
      throw Layout.tooLarge(design);
    }
    return IntStream.range(first, slotCount).toArray();
  }

  /** The slots of the inputs that a program reads, and if so wished, of the part's own contents. */
  private static int[] slotsRead(Program program, int[][] slots, boolean withContents) {
    Ints read = new Ints();
    long[] bits = program.reads(slots.length);
    for (Step step : program.steps()) {
      if (step.terminal >= 0 && bits[step.terminal] != 0) {
        Terminal terminal = step.word.terminal();
        boolean isRam = terminal instanceof Terminal.Words;
        boolean counts =
            terminal instanceof Terminal.Input
                || (withContents && (isRam || terminal instanceof Terminal.Cell));
        for (int bit = 0; counts && bit < slots[step.terminal].length; bit++) {
          if (isRam || (bits[step.terminal] >>> bit & 1) != 0) {
            read.add(slots[step.terminal][bit]);
          }
        }
        bits[step.terminal] = 0;
      }
    }
    return read.toArray();
  }

  /** Outputs go bit by bit where they can, so that a bus which feeds its other bits is no loop. */
  private static Plan planOf(Behaviour behaviour) {
    Map<LongBuffer, Group> groups = new LinkedHashMap<>();
    Lanes lanes = new Lanes();
    for (Drive drive : behaviour.drives()) {
      Levels whole = drive.levels();
      boolean splits =
          whole.width() > 1
              && !inputsOf(lanes.of(whole, 0), behaviour).equals(inputsOf(whole, behaviour));
      for (int bit = 0; bit < (splits ? whole.width() : 1); bit++) {
        Levels levels = splits ? lanes.of(whole, bit) : whole;
        Group group = groups.computeIfAbsent(inputsOf(levels, behaviour), unused -> new Group());
        group.formulas.addAll(List.of(levels.value(), levels.undefined()));
        group.drives.add(drive);
        group.firstBits.add(bit);
      }
    }
    return new Plan(
        groups.values().stream()
            .map(group -> new Logical(group, new Program(group.formulas)))
            .toList(),
        new Program(behaviour.triggers()),
        behaviour.statements().stream()
            .map(statement -> new Program(statement.formulas()))
            .toList());
  }

  private static LongBuffer inputsOf(Levels levels, Behaviour behaviour) {
    long[] bits =
        new Program(List.of(levels.value(), levels.undefined()))
            .reads(behaviour.terminals().size());
    for (Terminal terminal : behaviour.terminals()) {
      bits[terminal.number()] &= terminal instanceof Terminal.Input ? -1 : 0;
    }
    return LongBuffer.wrap(bits);
  }

  private void join(Netlist.Junction junction) {
    int[] drivers = junction.drivers().stream().mapToInt(driver -> driver).toArray();
    Bit pull = Bit.ofLevel(junction.pull());
    Consumer<Logic> resolve =
        now -> {
          int high = Aig.FALSE;
          int low = Aig.FALSE;
          // An error counts as both a 0 and a 1.
          for (int driver : drivers) {
            Bit level = now.get(driver);
            high = now.aig.or(high, level.value());
            low = now.aig.or(low, now.aig.same(level.value(), level.undefined()));
          }
          int isDriven = now.aig.or(high, low);
          now.drive(
              junction.net(),
              new Bit(
                  now.aig.choose(isDriven, high, pull.value()),
                  now.aig.choose(isDriven, now.aig.and(high, low), pull.undefined())));
        };
    elements.add(
        new Element(null, Element.Kind.JUNCTION, drivers, new int[] {junction.net()}, resolve));
  }
}
