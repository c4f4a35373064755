package flyspot.board.internal.inspect;

import flyspot.board.CycleWindow;
import flyspot.board.internal.inspect.Step.Word;
import flyspot.board.internal.machine.Machine;
import flyspot.board.internal.memory.Addresses;
import flyspot.board.internal.probes.Probe;
import flyspot.m68k.BusCycle;
import flyspot.m68k.Cpu;
import flyspot.m68k.Fault;
import flyspot.m68k.internal.instructions.ProgramOperand;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a board step by step, and notes what each step does. */
final class StepRecorder implements Probe {
  private static final int MOST_CALLERS = 8;

  private final Replay replay;
  private final Machine machine;
  private final Cpu cpu;
  private final Names names;
  private final PinLog pins;
  private final List<Step> steps = new ArrayList<>();
  private final List<BusCycle> cycles = new ArrayList<>();
  private List<Word> queue;
  private boolean beganInstruction;

  /** Until two words have been fetched, the queue is taken from memory. */
  StepRecorder(Replay replay, Names names, PinLog pins) {
    this.replay = replay;
    this.names = names;
    this.pins = pins;
    machine = replay.machine;
    cpu = replay.cpu;
    int address = (isStopped() ? cpu.instructionAddress() : cpu.pc()) & Addresses.ADDRESS_MASK;
    queue =
        Stream.of(address, address + 2)
            .map(at -> new Word(at, machine.memory().readWord(at)))
            .toList();
    machine.probes().add(this, CycleWindow.ALWAYS);
  }

  /** Records up to a number of steps that end after a cycle, or to the end of the run. */
  List<Step> record(long cycle, int stepsAfter) {
    for (int left = stepsAfter; left > 0 && !replay.isOver(); ) {
      if (isStopped()) {
        sleepAndWake();
      } else {
        takeStep();
      }
      left -= cpu.clock() > cycle ? 1 : 0;
    }
    if (replay.isOver()) {
      steps.add(state());
    }
    return steps;
  }

  @Override
  public boolean beforeInstruction(int address) {
    beganInstruction = true;
    return true;
  }

  @Override
  public boolean watchesBus() {
    return true;
  }

  @Override
  public void busCycle(BusCycle cycle) {
    cycles.add(cycle);
    pins.drive(cycle);
  }

  private void sleepAndWake() {
    Step before = state();
    long wakeCycle = cpu.clock();
    while (isStopped() && !replay.isOver()) {
      // Once a request is on its way, time goes clock by clock so as not to pass the handler's
      // start.
      replay.runSlice(cpu.isAsleep() ? machine.peripherals().catchUp() : cpu.clock() + 1);
      wakeCycle = isStopped() ? cpu.clock() : wakeCycle;
    }
    if (replay.sleptUntil(wakeCycle)) {
      Phase asleep = Phase.resting(Phase.Use.ASLEEP, replay.stoppedCycle(), wakeCycle);
      add(before, Step.Kind.SLEEP, "", List.of(asleep));
    }
    finishStep(before, wakeCycle);
  }

  private void takeStep() {
    Step before = state();
    replay.runSlice(cpu.clock() + 1);
    finishStep(before, before.start());
  }

  /** An exception that the board refuses takes no time, and leaves no step. */
  private void finishStep(Step before, long start) {
    if (cpu.clock() > start) {
      int vector = replay.vectorSince(start);
      Fault fault = cpu.haltCause().orElse(new Fault(vector, 0, 0, 0, false, false));
      ProgramOperand operand =
          beganInstruction ? before.line().programOperand() : ProgramOperand.NONE;
      add(
          before,
          beganInstruction ? Step.Kind.INSTRUCTION : Step.Kind.EXCEPTION,
          fault.vector() == 0 ? "" : fault.name(),
          Phase.of(start, cpu.clock(), cycles, operand, names));
    }
    cycles.clear();
    beganInstruction = false;
  }

  private void add(Step before, Step.Kind kind, String exception, List<Phase> phases) {
    steps.add(
        new Step(
            kind,
            phases.get(0).start(),
            phases.get(phases.size() - 1).end(),
            before.line(),
            exception,
            before.registers(),
            before.queue(),
            before.callers(),
            phases));
    for (Phase phase : phases) {
      if (phase.did(Phase.Use.FETCH)) {
        queue = List.of(queue.get(1), new Word(phase.address(), phase.value()));
      }
    }
  }

  /** The present state, as a step that takes no time. */
  private Step state() {
    List<Integer> registers = new ArrayList<>();
    IntStream.range(0, 8).forEach(n -> registers.add(cpu.d(n)));
    IntStream.range(0, 8).forEach(n -> registers.add(cpu.a(n)));
    registers.addAll(List.of(cpu.sr(), cpu.usp(), cpu.ssp()));
    return new Step(
        Step.Kind.END,
        cpu.clock(),
        cpu.clock(),
        Line.at(cpu.pc() & Addresses.ADDRESS_MASK, this::wordToRun, names),
        "",
        registers,
        queue,
        replay.calls.callerAddresses(MOST_CALLERS).stream()
            .map(machine.symbols()::describe)
            .toList(),
        List.of());
  }

  /** The processor runs what is in its queue, even if memory has changed since. */
  private int wordToRun(int address) {
    return queue.stream()
        .filter(word -> word.address() == address)
        .mapToInt(Word::value)
        .findFirst()
        .orElseGet(() -> machine.memory().readWord(address));
  }

  private boolean isStopped() {
    return cpu.state() == Cpu.State.STOPPED;
  }
}
