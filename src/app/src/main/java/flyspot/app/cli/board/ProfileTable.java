package flyspot.app.cli.board;

import flyspot.board.Profile;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import java.util.List;

/** A profile's functions as a table for the terminal. */
final class ProfileTable {
  private static final int MAX_ROWS = 30;

  private ProfileTable() {}

  static String of(Profile profile) {
    return of(profile, "function", "calls");
  }

  static String of(Profile profile, String nameHeading, String callsHeading) {
    long all = profile.totalCycles();
    List<Profile.Function> functions = profile.functions();
    TextTable table =
        new TextTable().row(nameHeading, callsHeading, "own cycles", "", "total cycles", "");
    for (Profile.Function function : functions.subList(0, Math.min(MAX_ROWS, functions.size()))) {
      table.row(
          function.name(),
          count(function.calls()),
          count(function.ownCycles()),
          share(function.ownCycles(), all),
          count(function.totalCycles()),
          share(function.totalCycles(), all));
    }
    int more = functions.size() - MAX_ROWS;
    return table + (more > 0 ? "and " + more + " more; --json lists all\n" : "");
  }

  static String count(long number) {
    return Text.format("%,d", number);
  }

  static String share(long part, long all) {
    return Text.format("%.1f%%", 100.0 * part / Math.max(1, all));
  }
}
