package flyspot.app.cli;

import flyspot.app.cli.board.BoundCommand;
import flyspot.app.cli.board.RunCommand;
import flyspot.app.cli.board.TimeCommand;
import flyspot.app.cli.characters.EvalCharacters;
import flyspot.app.cli.characters.ReadCharacters;
import flyspot.app.cli.characters.TrainCharacters;
import flyspot.app.cli.circuit.DiagramCommand;
import flyspot.app.cli.circuit.ExportCommand;
import flyspot.app.cli.circuit.ReplayCommand;
import flyspot.app.cli.circuit.VerifyCommand;
import flyspot.app.cli.figures.EvalFigures;
import flyspot.app.cli.figures.FiguresCommand;
import flyspot.app.cli.figures.ReadFigures;
import flyspot.app.cli.figures.TrainFigures;
import flyspot.app.cli.kanji.CornersCommand;
import flyspot.app.cli.kanji.EvalCorners;
import flyspot.app.cli.kanji.EvalKanji;
import flyspot.app.cli.kanji.GlyphsCommand;
import flyspot.app.cli.kanji.KanjiCommand;
import flyspot.app.cli.kanji.ReadCorners;
import flyspot.app.cli.kanji.ReadKanji;
import flyspot.app.cli.kanji.TrainCorners;
import flyspot.app.cli.kanji.TrainKanji;
import flyspot.app.cli.labs.GradeCommand;
import flyspot.app.cli.labs.LabCommand;
import flyspot.app.cli.numerals.DigitsCommand;
import flyspot.app.cli.numerals.EvalNumerals;
import flyspot.app.cli.numerals.ReadNumerals;
import flyspot.app.cli.numerals.TrainNumerals;
import flyspot.app.cli.numerals.TreeCommand;
import flyspot.app.cli.papers.PapersCommand;
import flyspot.app.cli.scanner.DetectCommand;
import flyspot.app.cli.scanner.ScanCommand;
import flyspot.app.cli.tablet.TabletCommand;
import flyspot.app.cli.workbench.ServeCommand;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The tree of commands. */
final class Commands {
  private static final List<Entry> ALL =
      List.of(
          new Entry("demo", DemoCommand.class),
          new Entry("scan", ScanCommand.class),
          new Entry("detect", DetectCommand.class),
          new Entry("tablet", TabletCommand.class),
          new Entry("read numerals", ReadNumerals.class),
          new Entry("read kanji", ReadKanji.class),
          new Entry("read corners", ReadCorners.class),
          new Entry("read characters", ReadCharacters.class),
          new Entry("read figures", ReadFigures.class),
          new Entry("eval numerals", EvalNumerals.class),
          new Entry("eval kanji", EvalKanji.class),
          new Entry("eval corners", EvalCorners.class),
          new Entry("eval characters", EvalCharacters.class),
          new Entry("eval figures", EvalFigures.class),
          new Entry("train numerals", TrainNumerals.class),
          new Entry("train kanji", TrainKanji.class),
          new Entry("train corners", TrainCorners.class),
          new Entry("train characters", TrainCharacters.class),
          new Entry("train figures", TrainFigures.class),
          new Entry("tree", TreeCommand.class),
          new Entry("digits", DigitsCommand.class),
          new Entry("kanji", KanjiCommand.class),
          new Entry("corners", CornersCommand.class),
          new Entry("glyphs", GlyphsCommand.class),
          new Entry("figures", FiguresCommand.class),
          new Entry("verify", VerifyCommand.class),
          new Entry("replay", ReplayCommand.class),
          new Entry("diagram", DiagramCommand.class),
          new Entry("export", ExportCommand.class),
          new Entry("run", RunCommand.class),
          new Entry("time", TimeCommand.class),
          new Entry("papers", PapersCommand.class),
          new Entry("bound", BoundCommand.class),
          new Entry("serve", ServeCommand.class),
          new Entry("lab", LabCommand.class),
          new Entry("grade", GradeCommand.class),
          new Entry("help", HelpCommand.class),
          new Entry("completion", CompletionCommand.class));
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

  private record Entry(String words, Class<?> type) {}

  private Commands() {}

  /** Only the command that the arguments name, since reading all options slows the start. */
  static CommandLine neededFor(String... arguments) {
    CommandLine root = group("flyspot");
    root.getCommandSpec().usageMessage().footer(FOOTER);
    String given = String.join(" ", arguments) + " ";
    List<Entry> named = ALL.stream().filter(entry -> given.startsWith(entry.words + " ")).toList();
    for (Entry entry : named.isEmpty() ? ALL : named) {
      String[] words = entry.words.split(" ", -1);
      if (words.length == 2 && !root.getSubcommands().containsKey(words[0])) {
        root.addSubcommand(words[0], group(words[0]));
      }
      CommandLine parent = root.getSubcommands().getOrDefault(words[0], root);
      CommandLine command = new CommandLine(entry.type);
      if (words[0].equals("eval") || words[0].equals("time")) {
        Sweep.offerIn(command.getCommandSpec());
      }
      withHelp(command.getCommandSpec());
      command.getSubcommands().values().forEach(sub -> withHelp(sub.getCommandSpec()));
      parent.addSubcommand(words[words.length - 1], command);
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
