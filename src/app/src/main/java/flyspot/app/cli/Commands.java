package flyspot.app.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The tree of commands. */
final class Commands {
  private static final List<String> ALL =
      List.of(
          "demo DemoCommand",
          "scan scanner.ScanCommand",
          "detect scanner.DetectCommand",
          "tablet tablet.TabletCommand",
          "read numerals numerals.ReadNumerals",
          "read kanji kanji.ReadKanji",
          "read corners kanji.ReadCorners",
          "read characters characters.ReadCharacters",
          "read figures figures.ReadFigures",
          "eval numerals numerals.EvalNumerals",
          "eval kanji kanji.EvalKanji",
          "eval corners kanji.EvalCorners",
          "eval characters characters.EvalCharacters",
          "eval figures figures.EvalFigures",
          "train numerals numerals.TrainNumerals",
          "train kanji kanji.TrainKanji",
          "train corners kanji.TrainCorners",
          "train characters characters.TrainCharacters",
          "train figures figures.TrainFigures",
          "tree numerals.TreeCommand",
          "digits numerals.DigitsCommand",
          "kanji kanji.KanjiCommand",
          "corners kanji.CornersCommand",
          "glyphs kanji.GlyphsCommand",
          "figures figures.FiguresCommand",
          "verify circuit.VerifyCommand",
          "replay circuit.ReplayCommand",
          "diagram circuit.DiagramCommand",
          "run board.RunCommand",
          "time board.TimeCommand",
          "serve workbench.ServeCommand",
          "lab labs.LabCommand",
          "grade labs.GradeCommand",
          "completion CompletionCommand");
  private static final Map<String, String> GROUPS =
      Map.of(
          "flyspot", "A bench for five Japanese handwriting machines, modelled clock by clock.",
          "read", "Recognize writing through the simulated device.",
          "eval", "Score labelled data through the same path.",
          "train", "Make a dictionary, for --dictionary.");
  private static final String FOOTER =
      "%nExit status: 0 done or passed, 1 failed or undecided, 2 bad input or usage."
          + "%nExample: flyspot demo";

  private static final int HELP_WIDTH = 100;

  private Commands() {}

  static CommandLine neededFor(String... arguments) {
    CommandLine root = group("flyspot");
    root.getCommandSpec().usageMessage().footer(FOOTER);
    String given = String.join(" ", arguments) + " ";
    List<String> needed =
        ALL.stream().filter(e -> given.startsWith(e.substring(0, e.lastIndexOf(' ') + 1))).toList();
    for (String entry : needed.isEmpty() ? ALL : needed) {
      String[] words = entry.split(" ", -1);
      CommandLine parent = root;
      if (words.length == 3) {
        if (!root.getSubcommands().containsKey(words[0])) {
          root.addSubcommand(words[0], group(words[0]));
        }
        parent = Objects.requireNonNull(root.getSubcommands().get(words[0]));
      }
      try {
        CommandLine command =
            new CommandLine(Class.forName("flyspot.app.cli." + words[words.length - 1]));
        withHelp(command.getCommandSpec());
        command.getSubcommands().values().forEach(sub -> withHelp(sub.getCommandSpec()));
        parent.addSubcommand(words[words.length - 2], command);
      } catch (ClassNotFoundException e) {
        // A command that this build lacks is left out.
      }
    }
    return root;
  }

  private static CommandLine group(String name) {
    CommandSpec spec = withHelp(CommandSpec.create().name(name));
    String output = name.equals("train") ? " --out mine.dict" : "";
    spec.usageMessage()
        .description(GROUPS.get(name))
        .footer("%nExample: flyspot " + name + " numerals digits/" + output);
    return new CommandLine(spec);
  }

  private static CommandSpec withHelp(CommandSpec spec) {
    String version = Commands.class.getPackage().getImplementationVersion();
    spec.usageMessage().width(HELP_WIDTH).abbreviateSynopsis(true).sortOptions(false);
    return spec.mixinStandardHelpOptions(true)
        .version("flyspot " + Objects.requireNonNullElse(version, "(not packaged)"));
  }
}
