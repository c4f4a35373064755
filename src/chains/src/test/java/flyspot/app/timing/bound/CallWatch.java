package flyspot.app.timing.bound;

import flyspot.board.Board;
import flyspot.board.CycleWindow;
import flyspot.board.Firmware;
import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.machine.Machine;
import flyspot.board.internal.machine.Machines;
import flyspot.board.internal.probes.Probe;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;

/**
 * Measures every call of a run, and keeps each function's worst. An interrupted call is left out.
 */
final class CallWatch implements Probe {
  private static final int RTS = 0x4E75;
  private static final int RTE = 0x4E73;

  private static final class Call {
    private String name;
    private long start;
    private int stackPointer;
    private int lowest;
    private boolean wasInterrupted;
  }

  final Map<String, Long> cycles = new TreeMap<>();
  final Map<String, Integer> stackBytes = new TreeMap<>();

  private final Machine machine;
  private final Firmware firmware;
  private final Deque<Call> calls = new ArrayDeque<>();
  private int lastOpcode;

  CallWatch(Board board, Firmware firmware) {
    this.firmware = firmware;
    machine = Machines.inside(board);
    machine.probes().add(this, CycleWindow.ALWAYS);
  }

  @Override
  public boolean beforeInstruction(int address) {
    int stackPointer = machine.cpu().a(7);
    while ((lastOpcode == RTS || lastOpcode == RTE)
        && !calls.isEmpty()
        && calls.element().stackPointer < stackPointer) {
      end(calls.pop());
    }
    Symbol function = firmware.symbols().functionAt(address).orElse(null);
    if (function != null && function.address() == address) {
      if (function.name().startsWith("on_")) {
        calls.forEach(call -> call.wasInterrupted = true);
      }
      if (calls.isEmpty() || calls.element().stackPointer != stackPointer) {
        Call call = new Call();
        call.name = function.name();
        call.start = machine.cpu().clock();
        call.stackPointer = stackPointer;
        call.lowest = stackPointer;
        calls.push(call);
      }
    }
    calls.forEach(call -> call.lowest = Math.min(call.lowest, stackPointer));
    lastOpcode = machine.memory().readLong(address) >>> Short.SIZE;
    return true;
  }

  private void end(Call call) {
    if (!call.wasInterrupted) {
      cycles.merge(call.name, machine.cpu().clock() - call.start, Math::max);
      stackBytes.merge(call.name, call.stackPointer + Integer.BYTES - call.lowest, Math::max);
    }
  }
}
