package flyspot.app.released;

import flyspot.app.cli.CommandTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What each command accepts. */
final class Options implements Recording.Subject {
  // One more than any command takes as a fixed number, so it stands for "many".
  private static final int MANY_ARGUMENTS = 3;

  private final Map<String, CommandSpec> commands = new LinkedHashMap<>();

  Options() {
    add("flyspot", CommandTree.root());
  }

  private void add(String words, CommandLine command) {
    commands.put(words, command.getCommandSpec());
    command.getSubcommands().forEach((name, sub) -> add(words + " " + name, sub));
  }

  Set<String> commands() {
    return commands.keySet();
  }

  @Override
  public List<String> factsOf(String words) {
    CommandSpec command = commands.get(words);
    if (command == null) {
      throw new AssertionError("there is no command " + words);
    }
    List<String> facts = new ArrayList<>();
    IntStream.rangeClosed(0, MANY_ARGUMENTS)
        .filter(count -> takes(command.positionalParameters(), count))
        .forEach(count -> facts.add("arguments: " + count));
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        describe(name, option, facts);
      }
    }
    return facts;
  }

  private static boolean takes(List<PositionalParamSpec> parameters, int count) {
    return parameters.stream().mapToLong(each -> each.arity().min()).sum() <= count
        && count <= parameters.stream().mapToLong(each -> each.arity().max()).sum();
  }

  private static void describe(String name, OptionSpec option, List<String> facts) {
    facts.add(name + " takes " + option.arity());
    if (option.isMultiValue()) {
      facts.add(name + " repeats");
    }
    if (!option.splitRegex().isEmpty()) {
      facts.add(name + " splits at " + option.splitRegex());
    }
    if (option.completionCandidates() != null) {
      for (String choice : option.completionCandidates()) {
        facts.add(name + " may be " + choice.toLowerCase(Locale.ROOT));
      }
    }
  }
}
