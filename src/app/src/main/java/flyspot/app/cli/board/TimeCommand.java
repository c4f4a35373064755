package flyspot.app.cli.board;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.cli.figures.FigureOptions;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.figures.FigureProtocol;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.Protocol;
import flyspot.app.timing.TimingReport;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code flyspot time}. */
@Command(
    name = "time",
    description =
        "Time figure recognition on the 68000, from the lift of the pen to the result. Exit status 1 means a late"
            + " figure, a lost byte, or a result unlike the reference's.",
    footer = "%nExample: flyspot time chart.inkml --clock 4MHz --html timing.html")
public final class TimeCommand extends BaseCommand {
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,9}(?:[.,]\\d*)?|\\.\\d+) *(s|ms|us|µs)?", Pattern.CASE_INSENSITIVE);

  @Parameters(arity = "0..*", paramLabel = "INK", description = "Ink files, or folders of them.")
  private List<Path> files = List.of();

  @Option(
      names = "--firmware",
      paramLabel = "ELF",
      description = "Time this program in place of ours.")
  private @Nullable Path firmware;

  @Option(
      names = "--reference",
      paramLabel = "java|none|ELF",
      description =
          "What the records must equal: the Java recognizer's (the default), nothing, or another image's.")
  private @Nullable String reference;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "Such as 0.5s, the default, or 200ms.")
  private @Nullable String budget;

  @Mixin private BoardOptions boardOptions;
  @Mixin private FigureOptions figureOptions;
  @Mixin private TabletOptions tabletOptions;

  @Mixin private SearchOptions search;
  @Mixin private WaveOptions waves;
  @Spec private CommandSpec command;

  @Option(
      names = "--no-slowest-clock",
      description = "Skip the search for the slowest clock, which takes as long again.")
  private boolean noSlowestClock;

  @Option(names = "--profile", description = "Also list the cycles by function.")
  private boolean profile;

  @Option(
      names = "--csv",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write a line for each figure.")
  private @Nullable Path csv;

  @Option(
      names = "--html",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write a page with time lines, a histogram and the flame graph.")
  private @Nullable Path html;

  @Override
  protected int run() {
    search.check();
    waves.check();
    if (files.isEmpty() && !search.isWanted()) {
      throw new BadInputException("name an ink file to time, or give --search-worst");
    }
    FigureTimer timer = timer();
    Crashes crashes = new Crashes(command, firmware);
    List<InkSample> drawings =
        forEach(
            forEach(files, file -> InkFiles.expand(List.of(file))),
            file -> crashes.from(file, tabletOptions.read(file)));
    if (drawings.isEmpty() && !files.isEmpty()) {
      report(Json.fields("figures", 0), "");
      return BAD_INPUT;
    }
    SearchOptions.Saved found = search.isWanted() ? search.run(timer, drawings, progress()) : null;
    if (found != null) {
      drawings = crashes.from(found.file(), found.findings().worst());
    }
    TimingReport report =
        noSlowestClock
            ? timer.time(drawings, progress())
            : timer.timeWithSlowestClock(drawings, progress());
    report.refusals().forEach(line -> skip(new BadInputException(line)));
    if (csv != null) {
      OutputFiles.write(csv, report.csv());
    }
    if (html != null) {
      OutputFiles.write(html, report.html());
    }
    Map<String, Object> fields = new LinkedHashMap<>(TimeReport.fields(report));
    fields.put("warnings", report.warnings());
    if (found != null) {
      fields.put("search", found.fields());
    }
    Function<DrawingTiming, InkSample> sampleOf = byName(drawings);
    for (DrawingTiming drawing : report.drawings()) {
      if (drawing.fault().flatMap(Ending::crash).isPresent()) {
        InkSample sample = sampleOf.apply(drawing);
        timer.crashIn(sample.ink()).ifPresent(crash -> crashes.add(sample, crash));
      }
    }
    fields.put("crashes", crashes.fields());
    List<Map.Entry<String, String>> lines =
        new ArrayList<>(found == null ? List.of() : found.summary());
    try {
      lines.addAll(waves.write(timer, report, sampleOf, fields));
    } catch (BadInputException fault) {
      skip(fault);
    }
    report(fields, TimeReport.text(report, profile, lines, crashes.text()));
    report.warnings().forEach(warning -> err().println("flyspot: warning: " + warning));
    return report.passed() ? DONE : CHECK_FAILED;
  }

  private static Function<DrawingTiming, InkSample> byName(List<InkSample> drawings) {
    Map<String, InkSample> named = new HashMap<>();
    drawings.forEach(drawing -> named.putIfAbsent(drawing.name(), drawing));
    return timing -> Objects.requireNonNull(named.get(timing.name()));
  }

  private FigureTimer timer() {
    TimingSettings settings =
        TimingSettings.DEFAULT
            .withBoard(boardOptions.settings())
            .withTablet(tabletOptions.tablet());
    FigureTimer timer =
        new FigureTimer(
            firmware == null ? Firmware.bundled("figures") : Firmware.read(firmware),
            new FigureProtocol(figureOptions.recognizer()),
            budget == null ? settings : settings.withBudget(duration(budget)));
    if (reference == null) {
      return timer;
    } else if (reference.equalsIgnoreCase("none")) {
      return timer.withoutReference();
    } else if (!reference.equalsIgnoreCase(Protocol.JAVA)) {
      return timer.withReference(Firmware.read(Path.of(reference)));
    } else if (!timer.referenceName().equals(Protocol.JAVA)) {
      throw new BadInputException(
          String.valueOf(firmware),
          "it takes version 1 tables and answers unlike today's Java recognizer; leave out --reference");
    }
    return timer;
  }

  /** A bare number is in seconds. */
  private static Duration duration(String text) {
    Matcher match = TIME.matcher(text.strip());
    if (!match.matches()) {
      throw new BadInputException("--budget: '" + text + "' is not a time such as 0.5s or 200ms");
    }
    String unit = match.group(2) == null ? "s" : match.group(2);
    double nanosPerUnit =
        unit.equalsIgnoreCase("s") ? 1e9 : unit.equalsIgnoreCase("ms") ? 1e6 : 1e3;
    return Duration.ofNanos(
        Math.round(nanosPerUnit * Double.parseDouble(match.group(1).replace(',', '.'))));
  }
}
