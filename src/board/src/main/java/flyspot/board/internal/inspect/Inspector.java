package flyspot.board.internal.inspect;

import flyspot.board.Board;
import flyspot.board.CycleWindow;
import flyspot.board.Ending;
import flyspot.board.Profile;
import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.probes.Probe;
import flyspot.board.internal.profile.FirstVisits;
import flyspot.m68k.Cpu;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Answers questions about any moment of a run. A run is the same every time, so it keeps nothing:
 * each answer comes from a new board, which goes at full speed until just before that moment.
 */
public final class Inspector {
  /** How much of the end of a program's output is kept. */
  public static final int CONSOLE_BYTES = 16 << 10;

  private static final int CYCLES_BEFORE = 1200;
  private static final int STEPS_AFTER = 120;

  /** Enough for a waveform on each side of a moment, and for the queue to have been refilled. */
  private static final int MARGIN_CYCLES = 200;

  private static final int MARGIN_STEPS = 24;
  private static final int STACK_POINTER = 15;

  private final Supplier<Board> boards;
  private final long cycleLimit;
  private final Runnable watchdog;

  /**
   * A whole run.
   *
   * @param firstCycle the end of the reset
   * @param stopped whether the processor is in STOP at the end
   * @param place where it is then
   * @param profile of the cycles that were asked for
   * @param flameGraph of that profile; each box has the cycle of its first visit
   */
  public record Survey(
      long firstCycle,
      long lastCycle,
      Ending ending,
      boolean stopped,
      String place,
      List<String> warnings,
      List<Symbol> functions,
      Profile profile,
      String flameGraph) {}

  /**
   * Inspects the run that each of these boards makes.
   *
   * @param boards fresh from their reset, with all their input connected
   * @param watchdog is called now and then, and may end the work by throwing
   */
  public Inspector(Supplier<Board> boards, long cycleLimit, Runnable watchdog) {
    this.boards = boards;
    this.cycleLimit = cycleLimit;
    this.watchdog = watchdog;
  }

  /** Runs to the end, and profiles the instructions that start in a window. */
  public Survey survey(CycleWindow profiled) {
    Board board = boards.get();
    Replay replay = new Replay(board, cycleLimit, watchdog);
    Cpu cpu = replay.cpu;
    long firstCycle = cpu.clock();
    replay.followJumps(profiled.end());
    if (profiled.first() > 0) {
      replay.runTo(profiled.first());
      replay.calls.take();
    }
    FirstVisits visits = new FirstVisits();
    visits.note(replay.calls, cpu.clock());
    replay.onFlow(() -> visits.note(replay.calls, cpu.clock()));
    replay.runTo(profiled.end());
    Profile profile = replay.calls.take();
    replay.onFlow(() -> {});
    replay.runTo(cycleLimit);
    return new Survey(
        firstCycle,
        cpu.clock(),
        board.ending().orElseGet(replay.machine::unfinished),
        cpu.state() == Cpu.State.STOPPED,
        board.place(),
        board.warnings(),
        replay.machine.symbols().functions(),
        profile,
        visits.flameGraph(profile));
  }

  /**
   * The steps around a cycle, or before the end if that comes first.
   *
   * @param watched a name or address at which memory is wanted, or empty
   */
  public Excerpt excerpt(long cycle, String watched) {
    Replay replay = new Replay(boards.get(), cycleLimit, watchdog);
    Names names = new Names(replay.machine.symbols());
    int watchedAddress = watched.isEmpty() ? 0 : names.addressOf(watched);
    PinLog pins = new PinLog(replay);
    ConsoleLog console = new ConsoleLog(replay.machine.peripherals());
    long resetCycle = replay.cpu.clock();
    replay.runTo(cycle - CYCLES_BEFORE);
    long startCycle = replay.cpu.clock();
    pins.start(startCycle);
    MemoryCopy memory = new MemoryCopy(replay.machine.memory());
    List<Step> steps = new StepRecorder(replay, names, pins).record(cycle, STEPS_AFTER);
    if (replay.cpu.clock() < cycle) {
      return excerpt(replay.cpu.clock(), watched);
    }
    Map<Integer, String> blocks =
        memory.blocksAt(IntStream.concat(IntStream.of(watchedAddress), dataAddresses(steps)));

    long first = startCycle == resetCycle ? resetCycle : startCycle + MARGIN_CYCLES;
    long last = steps.get(steps.size() - 1 - (replay.isOver() ? 0 : MARGIN_STEPS)).start();
    List<Phase> writes =
        steps.stream()
            .flatMap(step -> step.phases().stream())
            .filter(phase -> phase.did(Phase.Use.WRITE))
            .toList();
    writes.stream().filter(write -> write.end() <= cycle).forEach(memory::apply);
    CodeListing listing = new CodeListing(steps, memory, replay.machine.symbols(), names);
    for (Phase write : writes) {
      if (listing.shows(write.address()) && write.end() <= cycle) {
        first = Math.max(first, write.end());
      } else if (listing.shows(write.address())) {
        last = Math.min(last, write.end() - 1);
      }
    }
    return new Excerpt(
        first,
        last,
        steps,
        listing.lines(),
        blocks,
        watchedAddress,
        pins.changes(),
        console.since(startCycle));
  }

  /** When the instruction at a name or address next starts after a cycle. */
  public OptionalLong nextVisit(String place, long cycle) {
    return visit(place, new CycleWindow(cycle + 1, Long.MAX_VALUE), true);
  }

  /** When it last started before a cycle. */
  public OptionalLong lastVisit(String place, long cycle) {
    return visit(place, new CycleWindow(0, Math.max(1, cycle)), false);
  }

  private OptionalLong visit(String place, CycleWindow window, boolean firstOnly) {
    Replay replay = new Replay(boards.get(), cycleLimit, watchdog);
    Visits visits = new Visits(replay, new Names(replay.machine.symbols()).addressOf(place));
    replay.machine.probes().add(visits, window);
    while (replay.cpu.clock() < window.end()
        && !replay.isOver()
        && !(firstOnly && visits.first.isPresent())) {
      replay.runSlice(window.end());
    }
    return firstOnly ? visits.first : visits.last;
  }

  private static IntStream dataAddresses(List<Step> steps) {
    IntStream operands =
        steps.stream()
            .flatMap(step -> step.phases().stream())
            .filter(phase -> phase.use() == Phase.Use.READ || phase.use() == Phase.Use.WRITE)
            .mapToInt(Phase::address);
    return IntStream.concat(
        operands, steps.stream().mapToInt(step -> step.registers().get(STACK_POINTER)));
  }

  /** Notes when one instruction starts. */
  private static final class Visits implements Probe {
    private final Cpu cpu;
    private final int wanted;
    private OptionalLong first = OptionalLong.empty();
    private OptionalLong last = OptionalLong.empty();

    Visits(Replay replay, int wanted) {
      this.cpu = replay.cpu;
      this.wanted = wanted;
    }

    @Override
    public boolean beforeInstruction(int address) {
      if (address == wanted) {
        last = OptionalLong.of(cpu.clock());
        first = first.isPresent() ? first : last;
      }
      return true;
    }
  }
}
