package flyspot.app.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.cli.sweep.Point;
import flyspot.app.cli.sweep.SweepReport;
import flyspot.app.cli.sweep.Variation;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code --vary}. Each point is the command itself, parsed and run afresh with that point's options
 * added, so it cannot differ from a single run, and a new option can be varied at once.
 */
final class Sweep {
  private static final String VARY = "--vary";
  private static final String HTML = "--html";
  private static final String JSON = "--json";
  private static final int MOST_NAMES = 2;
  private static final int MOST_POINTS = 400;

  private final CommandLine command;
  private final ParseResult given;
  private final List<String> arguments;
  private final Set<String> told = new HashSet<>();

  Sweep(CommandLine command, List<String> arguments) {
    this.command = command;
    this.given = command.getParseResult();
    this.arguments = arguments;
  }

  /** Adds {@code --vary} to a command, and {@code --html} unless it has a page of its own. */
  static void offerIn(CommandSpec command) {
    command.addOption(
        OptionSpec.builder(VARY)
            .paramLabel("NAME=V1,V2")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(
                "Run once for each value of the option --NAME, and print a table. It may be given"
                    + " twice. --html then draws the curves.")
            .build());
    if (command.findOption(HTML) == null) {
      command.addOption(
          OptionSpec.builder(HTML)
              .paramLabel("FILE")
              .type(Path.class)
              .converters(new Output())
              .description("With --vary: write a page with the curves.")
              .build());
    }
  }

  static boolean isAskedOf(CommandLine command) {
    ParseResult given = command.getParseResult();
    OptionSpec page = given.matchedOption(HTML);
    // An option that a command declares has a field behind it, and one that was added has none.
    return given.hasMatchedOption(VARY) || (page != null && page.userObject() == null);
  }

  /** Returns the worst exit status of the points. */
  int run() {
    List<Variation> variations = variations();
    Output.refuseClashes(given);
    List<Map<String, String>> grid = Variation.grid(variations);
    // A misspelt last value is not to cost all the runs before it.
    variations.forEach(
        each ->
            each.values().forEach(value -> parsed(Map.of(each.name(), value), new StringWriter())));
    List<Point> points = new ArrayList<>();
    for (Map<String, String> settings : grid) {
      Point point = runAt(settings);
      points.add(point);
      if (point.hasResult()) {
        command.getErr().println(points.size() + " of " + grid.size() + " done: " + point.name());
        command.getErr().flush();
      }
    }
    SweepReport report = new SweepReport(String.join(" ", arguments), variations, points);
    boolean anyResult = points.stream().anyMatch(Point::hasResult);
    if (anyResult && given.hasMatchedOption(HTML)) {
      OutputFiles.write(given.matchedOption(HTML).<Path>getValue(), report.html());
    }
    if (given.matchedOptionValue(JSON, false)) {
      command.getOut().println(Json.write(report.fields()));
    } else if (anyResult) {
      command.getOut().print(report.text());
    }
    return points.stream().mapToInt(Point::status).max().orElseThrow();
  }

  private List<Variation> variations() {
    List<Variation> variations =
        given.matchedOptionValue(VARY, List.<String>of()).stream().map(Variation::parse).toList();
    if (variations.isEmpty()) {
      throw new BadInputException("--html draws the curves of a sweep; give --vary NAME=V1,V2 too");
    } else if (variations.size() > MOST_NAMES) {
      throw new BadInputException(VARY, "can be given once or twice");
    } else if (variations.stream().map(Variation::name).distinct().count() < variations.size()) {
      throw new BadInputException(VARY, "'" + variations.get(0).name() + "' is varied twice");
    } else if (variations.stream()
            .mapToLong(each -> each.values().size())
            .reduce(1, (a, b) -> a * b)
        > MOST_POINTS) {
      throw new BadInputException(VARY, "a sweep has at most " + MOST_POINTS + " points");
    }
    variations.forEach(variation -> requireSetting(variation.name()));
    for (OptionSpec option : given.matchedOptions()) {
      if (Output.isOutput(option) && !option.longestName().equals(HTML)) {
        throw new BadInputException(
            option.longestName() + " writes the file of a single run, and does not go with --vary");
      }
    }
    return variations;
  }

  private void requireSetting(String name) {
    List<String> settings =
        command.getCommandSpec().options().stream()
            .filter(option -> option.arity().max() > 0 && !Output.isOutput(option))
            .filter(option -> !option.longestName().equals(VARY))
            .map(option -> option.longestName().substring("--".length()))
            .toList();
    if (!settings.contains(name)) {
      List<String> meant = Spelling.nearest(name, settings);
      throw new BadInputException(
          VARY,
          Text.format(
              "'%s' is not a setting of this command; %s",
              name,
              meant.isEmpty()
                  ? "it has " + String.join(", ", settings)
                  : "did you mean '" + String.join("' or '", meant) + "'?"));
    } else if (given.hasMatchedOption("--" + name)) {
      throw new BadInputException(VARY, "'" + name + "' is also set by --" + name);
    }
  }

  private Point runAt(Map<String, String> settings) {
    StringWriter out = new StringWriter();
    try {
      int status = parsed(settings, out).call();
      return new Point(
          settings, status, new ObjectMapper().readValue(out.toString(), new TypeReference<>() {}));
    } catch (BadInputException fault) {
      String cause = String.valueOf(fault.getMessage());
      Point point = new Point(settings, BaseCommand.BAD_INPUT, Map.of("errors", List.of(cause)));
      if (told.add(cause)) {
        command.getErr().println("flyspot: at " + point.name() + ": " + Text.printable(cause));
      }
      return point;
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The single run, ready to print its JSON and to write no page. */
  private BaseCommand parsed(Map<String, String> settings, StringWriter out) {
    List<String> words = new ArrayList<>(arguments);
    int afterName = command.getCommandSpec().qualifiedName().split(" ", -1).length - 1;
    settings.forEach(
        (name, value) -> words.add(afterName, "--" + name + "=" + Variation.asOption(value)));
    String[] line = words.toArray(String[]::new);
    List<CommandLine> named =
        Main.parser(new PrintWriter(out), new OnceEach(), line).parseArgs(line).asCommandLineList();
    CommandLine single = named.get(named.size() - 1);
    single.getCommandSpec().findOption(JSON).setValue(true);
    single.getCommandSpec().findOption(HTML).setValue(null);
    return single.getCommand();
  }

  /** Standard error, on which a bad file is told of once and not at every point. */
  private final class OnceEach extends PrintWriter {
    OnceEach() {
      super(command.getErr(), true);
    }

    @Override
    public void println(String line) {
      if (told.add(line)) {
        super.println(line);
      }
    }
  }
}
