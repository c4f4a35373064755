package flyspot.app.cli;

import flyspot.kernel.BadInputException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in one line what is wrong with a command line, and what may have been meant. */
final class Mistakes {
  private Mistakes() {}

  /** The command that the leading words name. A word that is no command is refused. */
  static CommandLine commandNamed(CommandLine root, List<String> words) {
    CommandLine command = root;
    for (String word : words) {
      Map<String, CommandLine> choices = command.getSubcommands();
      if (choices.isEmpty() || word.startsWith("-")) {
        break;
      }
      CommandLine next = choices.get(word);
      if (next == null) {
        throw new BadInputException(
            "'" + word + "' is not a command" + guess(meant(command, word)) + seeHelp(command));
      }
      command = next;
    }
    return command;
  }

  static String describe(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    List<String> meant = List.of();
    if (fault instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      List<String> options =
          command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
      meant = Spelling.nearest(typed, options);
    }
    return fault.getMessage() + guess(meant) + seeHelp(command);
  }

  // A task typed without its verb, such as "numerals", is looked for one level down.
  private static List<String> meant(CommandLine group, String word) {
    Map<String, CommandLine> choices = group.getSubcommands();
    List<String> below =
        choices.entrySet().stream()
            .filter(choice -> choice.getValue().getSubcommands().containsKey(word))
            .map(choice -> choice.getKey() + " " + word)
            .toList();
    return below.isEmpty() ? Spelling.nearest(word, choices.keySet()) : below;
  }

  private static String guess(List<String> meant) {
    return meant.isEmpty() ? "" : "; did you mean '" + String.join("' or '", meant) + "'?";
  }

  private static String seeHelp(CommandLine command) {
    return " (see " + command.getCommandSpec().qualifiedName() + " --help)";
  }
}
