package flyspot.board.internal.devices;

import flyspot.board.Scan;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.sim.Frequency;
import java.util.List;

/** Starts the scanner, and queues the detector's events for the program as they happen. */
public final class ScannerPort implements Device {
  private static final int INTERRUPT = 1;
  private static final int EVENT_WAITING = 1;
  private static final int BUSY = 2;
  private static final int DONE = 4;
  private static final int NO_EVENT = 0xFFFF;
  private static final Scan NOTHING = new Scan(List.of(), 0);

  private final Frequency clock;
  private Scan.Source source = command -> NOTHING;
  private Scan scan = NOTHING;
  private long startCycle;
  private long firstStartCycle = NEVER;
  private long dueCycle = NEVER;
  private int arrived;
  private int taken;
  private boolean done;
  private int control;
  private ExtremalPoint latched = new ExtremalPoint(ExtremalPoint.Kind.Q, 0, 0, 0);

  ScannerPort(Frequency clock) {
    this.clock = clock;
  }

  public void connect(Scan.Source scanner) {
    source = scanner;
  }

  @Override
  public void advanceTo(long cycle) {
    while (dueCycle <= cycle) {
      if (arrived < scan.events().size()) {
        arrived++;
        schedule();
      } else {
        done = true;
        dueCycle = NEVER;
      }
    }
  }

  @Override
  public long nextEventCycle() {
    return control == INTERRUPT ? dueCycle : NEVER;
  }

  @Override
  public boolean requestsInterrupt() {
    return control == INTERRUPT && (taken < arrived || done);
  }

  int readControl() {
    return control;
  }

  void writeControl(int value) {
    control = value & INTERRUPT;
  }

  int readStatus() {
    return (taken < arrived ? EVENT_WAITING : 0) | (isBusy() ? BUSY : 0) | (done ? DONE : 0);
  }

  void writeStatus(int value) {
    done &= (value & DONE) == 0;
  }

  /** Empties the queue and starts a scan, unless one is under way. */
  void start(int command, long cycle) {
    if (!isBusy()) {
      clear();
      scan = source.start(command);
      startCycle = cycle;
      firstStartCycle = Math.min(firstStartCycle, cycle);
      schedule();
    }
  }

  int takeEventKind() {
    if (taken == arrived) {
      return NO_EVENT;
    }
    latched = scan.events().get(taken++).point();
    return Scan.code(latched.kind());
  }

  /** The event that was taken last. */
  ExtremalPoint latched() {
    return latched;
  }

  public long firstStartCycle() {
    return firstStartCycle;
  }

  void reset() {
    clear();
    control = 0;
  }

  private void clear() {
    arrived = 0;
    taken = 0;
    done = false;
    dueCycle = NEVER;
  }

  private boolean isBusy() {
    return dueCycle != NEVER;
  }

  private void schedule() {
    List<Scan.Event> events = scan.events();
    long nanos = arrived < events.size() ? events.get(arrived).nanos() : scan.durationNanos();
    dueCycle = startCycle + clock.firstEdgeFrom(nanos);
  }
}
