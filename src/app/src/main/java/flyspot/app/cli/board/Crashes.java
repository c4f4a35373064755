package flyspot.app.cli.board;

import flyspot.app.cli.Json;
import flyspot.app.cli.figures.FigureOptions;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.timing.DrawingCrash;
import flyspot.board.Backtrace;
import flyspot.kernel.internal.Text;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gathers the crashes of one command, each with the command that repeats it under the debugger. */
public final class Crashes {
  private static final int GDB_PORT = 3333;

  private final CommandSpec command;
  private final @Nullable Path firmware;
  private final IdentityHashMap<InkSample, Origin> origins = new IdentityHashMap<>();
  private final List<Crashed> crashed = new ArrayList<>();

  /** A drawing's place among all of the command's, its file, and its number there from 1. */
  private record Origin(int order, Path file, int number) {}

  private record Crashed(String name, Origin origin, DrawingCrash crash) {}

  /** The firmware is null for ours. */
  public Crashes(CommandSpec command, @Nullable Path firmware) {
    this.command = command;
    this.firmware = firmware;
  }

  /** Notes where the drawings of a file come from, and gives them back. */
  public List<InkSample> from(Path file, List<InkSample> drawings) {
    for (int i = 0; i < drawings.size(); i++) {
      origins.put(drawings.get(i), new Origin(origins.size(), file, i + 1));
    }
    return drawings;
  }

  /** Any thread may call this. */
  public synchronized void add(InkSample drawing, DrawingCrash crash) {
    crashed.add(new Crashed(drawing.name(), Objects.requireNonNull(origins.get(drawing)), crash));
  }

  public List<Map<String, Object>> fields() {
    return inOrder()
        .map(
            each ->
                Json.fields(
                    "drawing", each.name,
                    "stroke", each.crash.stroke(),
                    "pen_is_down", each.crash.penIsDown(),
                    "cycle", each.crash.cycle(),
                    "crash", each.crash.crash(),
                    "backtrace", each.crash.backtrace().places(),
                    "command", repeat(each)))
        .toList();
  }

  /** Whole lines. Crashes at one place, by the same callers, share the first one's report. */
  public String text() {
    Map<Backtrace, List<Crashed>> alike =
        inOrder()
            .collect(
                Collectors.groupingBy(
                    each -> each.crash.backtrace(), LinkedHashMap::new, Collectors.toList()));
    StringBuilder text = new StringBuilder();
    alike.forEach(
        (backtrace, group) -> {
          text.append(backtrace.report(group.get(0).crash.crash()));
          for (Crashed each : group) {
            text.append(
                Text.format(
                    "%s crashed %s, at cycle %,d. Repeat it with\n  %s\n",
                    Text.printable(each.name),
                    each.crash.moment(),
                    each.crash.cycle(),
                    Text.printable(repeat(each))));
          }
          text.append(
                  Text.printable(
                      "Then: gdb-multiarch "
                          + quoted(backtrace.sourceImage().orElse(image()))
                          + " -ex 'target remote :"
                          + GDB_PORT
                          + "' -ex continue"))
              .append("\n\n");
        });
    return text.toString();
  }

  private Stream<Crashed> inOrder() {
    return crashed.stream().sorted(Comparator.comparingInt(each -> each.origin.order));
  }

  private String repeat(Crashed each) {
    List<String> words = new ArrayList<>();
    words.add(Objects.requireNonNullElse(System.getenv("FLYSPOT_COMMAND"), "flyspot"));
    words.addAll(
        List.of(
            "run",
            image(),
            "--ink",
            each.origin.file.toString(),
            "--drawing",
            "" + each.origin.number));
    for (CommandSpec mixin : command.mixins().values()) {
      Object group = mixin.userObject();
      if (group instanceof BoardOptions
          || group instanceof FigureOptions
          || group instanceof TabletOptions) {
        for (OptionSpec option : mixin.options()) {
          Object value = option.getValue();
          if (!Objects.equals(value, option.initialValue())) {
            words.add(option.longestName());
            words.add(
                value instanceof Enum<?> constant
                    ? constant.name().toLowerCase(Locale.ROOT)
                    : String.valueOf(value));
          }
        }
      }
    }
    words.addAll(List.of("--gdb", "" + GDB_PORT));
    return words.stream().map(Crashes::quoted).collect(Collectors.joining(" "));
  }

  private String image() {
    return firmware == null ? "firmware/images/figures.elf" : firmware.toString();
  }

  private static String quoted(String word) {
    return word.matches("[\\p{L}\\p{N}_./,:@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
