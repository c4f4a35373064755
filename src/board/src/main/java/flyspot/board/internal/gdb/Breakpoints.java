package flyspot.board.internal.gdb;

import flyspot.board.CycleWindow;
import flyspot.board.internal.machine.Machine;
import flyspot.board.internal.memory.Addresses;
import flyspot.board.internal.probes.Probe;
import flyspot.m68k.BusCycle;
import java.util.HashSet;
import java.util.Set;

/** A debugger's breakpoints, watchpoints and single step. None of them changes memory or time. */
final class Breakpoints implements Probe {
  private static final int PROGRAM_SPACE = 2;

  enum Kind {
    SOFTWARE("swbreak"),
    HARDWARE("hwbreak"),
    WRITE("watch"),
    READ("rwatch"),
    ACCESS("awatch");

    private final String stopReason;

    Kind(String stopReason) {
      this.stopReason = stopReason;
    }
  }

  record Point(Kind kind, int address, int bytes) {}

  private final Machine machine;
  private final Set<Point> breakpoints = new HashSet<>();
  private final Set<Point> watchpoints = new HashSet<>();
  private long resumedCycle;
  private boolean stepping;
  private boolean hit;
  private String reason = "";

  Breakpoints(Machine machine) {
    this.machine = machine;
  }

  void set(Point point, boolean present) {
    boolean watches = point.kind() != Kind.SOFTWARE && point.kind() != Kind.HARDWARE;
    Set<Point> points = watches ? watchpoints : breakpoints;
    if (present) {
      points.add(point);
    } else {
      points.remove(point);
    }
  }

  /** Arms the points. With none set, the program runs at full speed. */
  void resume(boolean oneStep) {
    resumedCycle = machine.cycles();
    stepping = oneStep;
    hit = false;
    reason = "";
    machine.probes().remove(this);
    if (stepping || !breakpoints.isEmpty() || !watchpoints.isEmpty()) {
      machine.probes().add(this, CycleWindow.ALWAYS);
    }
  }

  boolean wasHit() {
    return hit;
  }

  /** The part of GDB's stop reply that names the point; empty after a step. */
  String reason() {
    return reason;
  }

  @Override
  public boolean beforeInstruction(int address) {
    if (machine.cycles() == resumedCycle) {
      return true;
    }
    for (Point point : breakpoints) {
      if (point.address() == address) {
        stop(point.kind().stopReason + ":;");
      }
    }
    if (stepping) {
      stop("");
    }
    return !hit;
  }

  @Override
  public boolean watchesBus() {
    return !watchpoints.isEmpty();
  }

  @Override
  public void busCycle(BusCycle cycle) {
    if (cycle.kind() == BusCycle.Kind.ACKNOWLEDGE || (cycle.functionCode() & PROGRAM_SPACE) != 0) {
      return;
    }
    int word = cycle.address() & Addresses.ADDRESS_MASK & ~1;
    int first = cycle.upperStrobe() ? word : word + 1;
    int last = cycle.lowerStrobe() ? word + 1 : word;
    Kind kind = cycle.kind() == BusCycle.Kind.WRITE ? Kind.WRITE : Kind.READ;
    for (Point point : watchpoints) {
      boolean overlaps = last >= point.address() && first - point.address() < point.bytes();
      if (overlaps && (point.kind() == kind || point.kind() == Kind.ACCESS)) {
        stop(
            point.kind().stopReason
                + ":"
                + Integer.toHexString(Math.max(first, point.address()))
                + ";");
      }
    }
  }

  private void stop(String why) {
    reason = hit ? reason : why;
    hit = true;
    machine.pause();
  }
}
