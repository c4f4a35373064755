package flyspot.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code flyspot completion}. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = "%nExample: source <(flyspot completion)")
final class CompletionCommand extends BaseCommand {
  @Override
  protected int run() {
    String script = AutoComplete.bash("flyspot", Commands.neededFor());
    report(Json.fields("script", script), script);
    return DONE;
  }
}
