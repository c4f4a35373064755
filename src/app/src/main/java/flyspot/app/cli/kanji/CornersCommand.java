package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.kanji.FrequencyMaps;
import flyspot.app.kanji.KanjiSample;
import flyspot.app.kanji.KanjiTraining;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.recognizers.corners.CornerIndex;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot corners}. */
@Command(
    name = "corners",
    description = "Look up four-corner codes or kanji; with neither, report the groups.",
    footer = {
      "%nExamples:",
      "  flyspot corners 3261 俗代伐",
      "  flyspot corners --font KleeOne-Regular.ttf --svg maps.svg"
    })
public final class CornersCommand extends BaseCommand {
  @Parameters(paramLabel = "CODE|KANJI", description = "Four digits from 0 to 7, or kanji.")
  private List<String> queries = new ArrayList<>();

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description = "Use this index in place of the bundled one.")
  private @Nullable Path indexFile;

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "Index this font, and map where its ink and nodes lie.")
  private @Nullable Path font;

  @Option(
      names = "--classes",
      paramLabel = "TEXT",
      description = "The characters to take from the font (default: the Joyo kanji).")
  private @Nullable String classes;

  @Option(
      names = "--svg",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Draw the font's frequency maps.")
  private @Nullable Path svg;

  private final Map<String, Object> fields = Json.fields();
  private final StringBuilder text = new StringBuilder();

  @Override
  protected int run() {
    if (font == null ? svg != null || classes != null : indexFile != null) {
      throw new BadInputException("--svg and --classes need --font, and --dictionary excludes it");
    }
    CornerIndex index =
        font != null
            ? survey(font)
            : indexFile != null ? CornerIndex.read(indexFile) : CornerIndex.bundled();
    if (queries.isEmpty()) {
      GroupReport groups = new GroupReport(index.groups());
      fields.putAll(groups.counts());
      fields.put("codes", groups.groups());
      text.append(groups.summary()).append('\n').append(groups.table());
    } else {
      fields.put("results", forEach(queries, query -> lookUp(query, index)));
    }
    report(fields, text.toString());
    return DONE;
  }

  private CornerIndex survey(Path file) {
    List<KanjiSample> glyphs = KanjiSample.ofFont(file, TrainingOptions.characters(classes));
    FrequencyMaps maps = FrequencyMaps.of(glyphs, progress());
    if (svg != null) {
      OutputFiles.write(svg, maps.svg());
    }
    if (queries.isEmpty()) {
      fields.putAll(Json.fields("ink_map", maps.ink(), "node_map", maps.nodes()));
      text.append(maps.text()).append('\n');
    }
    return KanjiTraining.index(glyphs, progress());
  }

  private List<Map<String, Object>> lookUp(String query, CornerIndex index) {
    // This also turns the wide digits of a Japanese keyboard into plain ones.
    String plain = Normalizer.normalize(query, Normalizer.Form.NFKC).strip();
    if (plain.matches("[0-7]{4}")) {
      return List.of(group(plain, plain, index));
    }
    if (plain.matches("\\p{ASCII}*")) {
      throw new BadInputException("'" + query + "' is neither kanji nor four digits from 0 to 7");
    }
    return forEach(TrainingOptions.characters(plain), kanji -> groupsOf(kanji, index));
  }

  private List<Map<String, Object>> groupsOf(String kanji, CornerIndex index) {
    List<String> codes = index.codesOf(kanji);
    if (codes.isEmpty()) {
      throw new BadInputException(kanji + " is not in the index");
    }
    return codes.stream().map(code -> group(kanji, code, index)).toList();
  }

  private Map<String, Object> group(String query, String code, CornerIndex index) {
    List<String> kanji = index.kanjiWith(code);
    text.append(query.equals(code) ? "" : query + ": ").append(GroupReport.line(code, kanji));
    return Json.fields("query", query, "code", code, "kanji", kanji);
  }
}
