package flyspot.board.internal.inspect;

import flyspot.board.Board;
import flyspot.board.CycleWindow;
import flyspot.board.internal.machine.Machine;
import flyspot.board.internal.machine.Machines;
import flyspot.board.internal.profile.CallStack;
import flyspot.m68k.Cpu;
import flyspot.m68k.FlowObserver;

/** One pass through a run, from its reset, which follows the calls. */
final class Replay implements FlowObserver {
  private static final long SLICE_CYCLES = 200_000;

  final Machine machine;
  final Cpu cpu;
  final CallStack calls;

  private final FlowObserver profiler;
  private final long cycleLimit;
  private final Runnable watchdog;
  private Runnable flowListener = () -> {};
  private long stoppedCycle;
  private long busyCyclesAtStop;
  private int lastVector;
  private long lastHandlerCycle = -1;

  Replay(Board board, long cycleLimit, Runnable watchdog) {
    this.cycleLimit = cycleLimit;
    this.watchdog = watchdog;
    machine = Machines.inside(board);
    cpu = machine.cpu();
    calls = new CallStack(cpu, machine.memory(), machine.symbols(), 0);
    profiler = calls.flowObserver();
    machine.observeFlow(this, calls::restart);
  }

  /** Runs to the first end of an instruction from a cycle on, or to the end of the run. */
  void runTo(long cycle) {
    while (cpu.clock() < cycle && !isOver()) {
      runSlice(cycle);
    }
  }

  /** Goes a little way toward a cycle. */
  void runSlice(long cycle) {
    watchdog.run();
    machine.advance(Math.min(Math.min(cycle, cycleLimit), cpu.clock() + SLICE_CYCLES), true);
  }

  boolean isOver() {
    return cpu.clock() >= cycleLimit || machine.ending().isPresent() || machine.isAsleep();
  }

  /**
   * Until a cycle, also notices a jump into another function, as a tail call is. That is slower.
   */
  void followJumps(long endCycle) {
    if (!machine.symbols().functions().isEmpty()) {
      machine.probes().add(calls.jumpProbe(() -> flowListener.run()), new CycleWindow(0, endCycle));
    }
  }

  /** Calls a listener whenever another function begins to run. */
  void onFlow(Runnable listener) {
    flowListener = listener;
  }

  /** When the last STOP instruction ended. */
  long stoppedCycle() {
    return stoppedCycle;
  }

  /** Whether the time from then to a cycle was all sleep. A traced STOP does not sleep at all. */
  boolean sleptUntil(long cycle) {
    return cycle > stoppedCycle && cycle - cpu.idleClocks() == busyCyclesAtStop;
  }

  /** The vector whose handler was entered since a cycle, or 0. */
  int vectorSince(long cycle) {
    return lastHandlerCycle >= cycle ? lastVector : 0;
  }

  @Override
  public void stopped() {
    stoppedCycle = cpu.clock();
    busyCyclesAtStop = cpu.clock() - cpu.idleClocks();
  }

  @Override
  public void called(int target) {
    profiler.called(target);
    flowListener.run();
  }

  @Override
  public void returned(int target) {
    profiler.returned(target);
    flowListener.run();
  }

  @Override
  public void enteredHandler(int vector, int handler, long startClock) {
    lastVector = vector;
    lastHandlerCycle = startClock;
    profiler.enteredHandler(vector, handler, startClock);
    flowListener.run();
  }

  @Override
  public void leftHandler(int target) {
    profiler.leftHandler(target);
    flowListener.run();
  }
}
