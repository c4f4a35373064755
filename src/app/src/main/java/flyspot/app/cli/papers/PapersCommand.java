package flyspot.app.cli.papers;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.internal.papers.PapersPage;
import flyspot.app.internal.papers.Rerun;
import flyspot.app.internal.papers.Row;
import flyspot.app.internal.papers.Study;
import flyspot.app.internal.papers.Supply;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot papers}. */
@Command(
    description =
        "Run the papers' experiments again, and print their figures beside ours. If FLYSPOT_DATA"
            + " names the public data, rows on real handwriting are added.",
    footer = "%nExample: flyspot papers kato --html kato.html")
public final class PapersCommand extends BaseCommand {
  private static final String DATA = "FLYSPOT_DATA";
  private static final String NAMES = "kato, ogi, shen, aizawa and shojima";

  @Parameters(
      arity = "0..*",
      paramLabel = "PAPER",
      description = "Any of " + NAMES + " (default: all).")
  private List<String> names = List.of();

  @Option(
      names = "--html",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write a page with the tables and pictures.")
  private @Nullable Path html;

  private final List<String> missingSets = new ArrayList<>();

  @Override
  protected int run() {
    Supply supply = new Supply(this::realSet, 1, progress());
    Map<Study, Rerun> reruns = new EnumMap<>(Study.class);
    for (Study study : studies()) {
      Rerun rerun = study.rerun(supply);
      if (!json()) {
        out().print((reruns.isEmpty() ? "" : "\n\n") + text(study, rerun));
        out().flush();
      }
      reruns.put(study, rerun);
    }
    if (html != null) {
      OutputFiles.write(html, PapersPage.html(reruns));
    }
    List<String> warnings =
        missingSets.isEmpty()
            ? List.of()
            : List.of(
                DATA + " lacks " + String.join(", ", missingSets) + "; those rows are left out");
    report(
        Json.fields(
            "papers",
            reruns.entrySet().stream().map(PapersCommand::fields).toList(),
            "warnings",
            warnings),
        "");
    warnings.forEach(warning -> err().println("flyspot: warning: " + warning));
    return DONE;
  }

  private Set<Study> studies() {
    return names.isEmpty()
        ? EnumSet.allOf(Study.class)
        : EnumSet.copyOf(names.stream().map(PapersCommand::study).toList());
  }

  private static Study study(String name) {
    return Stream.of(Study.values())
        .filter(study -> study.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () -> new BadInputException("'" + name + "' is not a paper; there are " + NAMES));
  }

  private Optional<Path> realSet(String set) {
    String folder = System.getenv(DATA);
    if (folder == null || folder.isBlank()) {
      return Optional.empty();
    }
    Optional<Path> found = Optional.of(Path.of(folder, set)).filter(Files::exists);
    if (found.isEmpty() && !missingSets.contains(set)) {
      missingSets.add(set);
    }
    return found;
  }

  private static Map<String, Object> fields(Map.Entry<Study, Rerun> paper) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Rerun.Trial trial : paper.getValue().trials()) {
      for (Row row : trial.rows()) {
        rows.add(
            Json.fields(
                "what", row.what(),
                "paper", row.paper(),
                "ours", row.ours(),
                "samples", trial.samples(),
                "note", trial.note()));
      }
    }
    return Json.fields(
        "name", paper.getKey().toString(), "title", paper.getKey().title(), "rows", rows);
  }

  private static String text(Study study, Rerun rerun) {
    StringBuilder text =
        new StringBuilder(
            Text.format("%s\n%s\n", study.title(), "=".repeat(study.title().length())));
    for (Rerun.Trial trial : rerun.trials()) {
      TextTable table = new TextTable().row("", "paper", "ours");
      trial.rows().forEach(row -> table.row(row.what(), row.paper(), row.ours()));
      text.append('\n')
          .append(wrapped("Samples: " + trial.samples()))
          .append(table.toString().indent(4))
          .append(wrapped(trial.note()));
    }
    return text.toString();
  }

  private static String wrapped(String paragraph) {
    return paragraph.replaceAll("(.{1,80})(?: |$)", "$1\n");
  }
}
