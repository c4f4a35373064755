package flyspot.app.cli;

import picocli.CommandLine;

/** Lets tests in other packages see the declared commands. */
public final class CommandTree {
  private CommandTree() {}

  public static CommandLine root() {
    return Commands.neededFor();
  }
}
