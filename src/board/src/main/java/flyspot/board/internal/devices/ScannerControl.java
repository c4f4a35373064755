package flyspot.board.internal.devices;

import flyspot.board.Scan;
import flyspot.kernel.sim.Frequency;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.Sweep;
import flyspot.scanner.Window;
import java.util.List;

/** Carries out the words written to {@code SCAN_START} on the simulated scanner. */
public final class ScannerControl implements Scan.Source {
  private static final List<Sweep> SWEEPS = List.of(Sweep.DOWN, Sweep.UP, Sweep.RIGHT, Sweep.LEFT);
  private static final int SEARCH = 4;

  private final ScannerUnit unit;
  private final Frequency clock;
  private Window box = Window.FIELD;

  public ScannerControl(Paper sheet, ScannerSettings settings) {
    unit = ScannerUnit.of(sheet, settings);
    clock = settings.clock();
  }

  @Override
  public Scan start(int command) {
    if (command > SEARCH) {
      return new Scan(List.of(), 0);
    }
    long before = unit.clocks();
    List<Scan.Event> events = List.of();
    if (command == SEARCH) {
      box = unit.findSlantedInk();
    } else {
      Frame frame = unit.scan(box, SWEEPS.get(command));
      events =
          frame.points().stream()
              .map(point -> new Scan.Event(clock.nanosAt(frame.clockOf(point)), point))
              .toList();
    }
    return new Scan(events, clock.nanosAt(unit.clocks() - before));
  }
}
