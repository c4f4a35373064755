package flyspot.app.cli.board;

import flyspot.board.BoardSettings;
import flyspot.kernel.BadInputException;
import flyspot.kernel.sim.Frequency;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The options of every command that uses the board. */
public final class BoardOptions {
  private static final Pattern WAIT_STATES = Pattern.compile("(\\d{1,9})(?:,(\\d{1,9}))?");

  @Option(
      names = "--clock",
      paramLabel = "RATE",
      description = "The processor's clock (default: 8MHz).")
  private Frequency clock = BoardSettings.DEFAULT.clock();

  @Option(
      names = "--wait-states",
      paramLabel = "N|ROM,RAM",
      description = "Clock cycles added to each bus cycle in memory (default: 0).")
  private String waitStates = "0";

  public BoardSettings settings() {
    Matcher match = WAIT_STATES.matcher(waitStates.replace(" ", ""));
    if (!match.matches()) {
      throw new BadInputException(
          "--wait-states: '" + waitStates + "' is not a number such as 1, or 2,0 for ROM and RAM");
    }
    int rom = Integer.parseInt(match.group(1));
    int ram = match.group(2) == null ? rom : Integer.parseInt(match.group(2));
    return new BoardSettings(clock, rom, ram, BoardSettings.DEFAULT.baud());
  }
}
