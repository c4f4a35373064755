package flyspot.app.cli.numerals;

import flyspot.app.cli.Json;
import flyspot.app.numerals.FrontEnd;
import flyspot.app.numerals.MachineRun;
import flyspot.app.numerals.MachineScan;
import flyspot.kernel.internal.Text;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Says what was drawn of a front end, and where its events are not the table's. */
public final class MachineReport {
  private MachineReport() {}

  static Map<String, Object> fields(FrontEnd frontEnd, ScannerSettings given) {
    return Json.fields(
        "name", frontEnd.circuitName().orElse(null),
        "engine", frontEnd.engineName().orElse(null),
        "drawn", frontEnd.drawnParts().stream().map(String::valueOf).toList(),
        "ours", frontEnd.ownParts().stream().map(String::valueOf).toList(),
        "flyback_clocks", frontEnd.suit(given).flybackClocks());
  }

  /** Whole lines. */
  public static String text(FrontEnd frontEnd, ScannerSettings given) {
    int flyback = frontEnd.suit(given).flybackClocks();
    return Text.format(
            "Drawn, in circuit '%s': %s. Ours: %s.\n",
            Text.printable(frontEnd.circuitName().orElse("")),
            words(frontEnd.drawnParts()),
            words(frontEnd.ownParts()))
        + (flyback == given.flybackClocks()
            ? ""
            : Text.format(
                "The flyback takes %d clocks, to fill the drawing's columns of %d.\n",
                flyback, FrontEnd.DRAWN_COLUMN_CLOCKS));
  }

  static Map<String, Object> fields(MachineScan.Difference difference, Paper.Box ink) {
    return Json.fields(
        "scan", difference.sweep().name().toLowerCase(Locale.ROOT),
        "column", difference.column(),
        "row", difference.row(),
        "pixel_x", difference.pixelX(ink),
        "pixel_y", difference.pixelY(ink),
        "ns", difference.nanos(),
        "expected", difference.expected(),
        "found", difference.found());
  }

  static String text(MachineRun<?> run, Paper.Box ink) {
    return run.difference()
        .map(first -> "first event that differs: " + first.describe(ink))
        .orElseGet(
            () ->
                Text.format(
                    "all %,d events are the table's",
                    run.scans().stream().mapToInt(scan -> scan.events().size()).sum()));
  }

  private static String words(List<FrontEnd.Part> parts) {
    return parts.isEmpty()
        ? "none"
        : parts.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
