package flyspot.app.numerals;

import java.util.List;
import java.util.Optional;

/**
 * How scanner and front end, and the board if there was one, read a numeral.
 *
 * @param <R> the reader's own kind of result
 * @param scans those after the search for the ink; the firmware stops at one that shows no numeral
 */
public record MachineRun<R>(R reading, List<MachineScan> scans) {
  public MachineRun {
    scans = List.copyOf(scans);
  }

  /** The first event that is not the table's. */
  public Optional<MachineScan.Difference> difference() {
    return scans.stream().flatMap(scan -> scan.difference().stream()).findFirst();
  }
}
