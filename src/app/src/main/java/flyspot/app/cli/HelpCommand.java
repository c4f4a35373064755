package flyspot.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code flyspot help}. */
@Command(
    name = "help",
    description = "Show a command's options and examples, as --help does.",
    footer = "%nExample: flyspot help read numerals")
final class HelpCommand extends BaseCommand {
  @Parameters(paramLabel = "COMMAND", description = "Its words (default: list the commands).")
  private List<String> words = new ArrayList<>();

  @Override
  protected int run() {
    CommandLine root = Commands.neededFor(words.toArray(String[]::new));
    String help = Mistakes.commandNamed(root, words).getUsageMessage();
    report(Json.fields("help", help), help);
    return DONE;
  }
}
