package flyspot.app.cli.figures;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.figures.sketch.Sketcher;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.TextTable;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.Shape;
import flyspot.recognizers.figures.internal.pictures.GalleryPicture;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flyspot figures}: shows the figure dictionary and makes test drawings from it. */
@Command(
    description = "List or draw the figure dictionary, or make synthetic drawings of its figures.",
    footer = "%nExample: flyspot figures --svg figures.svg --sketches sketches.ndjson")
public final class FiguresCommand extends BaseCommand {
  private static final int MAX_COUNT = 200;

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description = "Use this dictionary in place of the bundled one.")
  private @Nullable Path dictionaryFile;

  @Option(
      names = "--copy",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the bundled dictionary's text, to add figures to.")
  private @Nullable Path copy;

  @Option(
      names = "--svg",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Draw all figures in one picture.")
  private @Nullable Path svg;

  @Option(
      names = "--sketches",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write hand-like drawings of all figures as .ndjson, for eval figures.")
  private @Nullable Path sketches;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Drawings of each figure (default: 20, as in the paper).")
  private int count = 20;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the drawings (default: 1).")
  private long seed = 1;

  @Option(
      names = "--exact",
      description = "Vary only size, rotation and strokes, without a hand's faults.")
  private boolean exact;

  private record Row(String label, long lines, long arcs, boolean closed, int shapes) {
    static Row of(FigureDictionary.Entry entry) {
      Shape shape = entry.shape();
      long lines = shape.elements().stream().filter(element -> element.turnDegrees() == 0).count();
      return new Row(
          entry.label(),
          lines,
          shape.elements().size() - lines,
          shape.closed(),
          entry.shapes().size());
    }
  }

  @Override
  protected int run() {
    if (count < 1 || count > MAX_COUNT) {
      throw new BadInputException("--count must be from 1 to " + MAX_COUNT);
    }
    FigureDictionary dictionary =
        dictionaryFile == null ? FigureDictionary.bundled() : FigureDictionary.read(dictionaryFile);
    if (copy != null) {
      OutputFiles.write(copy, FigureDictionary.bundledText());
    }
    if (svg != null) {
      OutputFiles.write(svg, GalleryPicture.svg(dictionary));
    }
    if (sketches != null) {
      OutputFiles.writeText(sketches, out -> writeSketches(dictionary, out));
    }
    List<Row> rows = dictionary.entries().stream().map(Row::of).toList();
    TextTable table = new TextTable().row("figure", "lines", "arcs", "outline", "shapes");
    rows.forEach(
        row ->
            table.row(row.label, row.lines, row.arcs, row.closed ? "closed" : "open", row.shapes));
    report(Json.fields("figures", rows), table.toString());
    return DONE;
  }

  // Like the paper's writers, the sketches copy each figure's main shape.
  private void writeSketches(FigureDictionary dictionary, Writer out) throws IOException {
    Sketcher sketcher = new Sketcher(seed);
    for (FigureDictionary.Entry entry : dictionary.entries()) {
      for (int i = 0; i < count; i++) {
        Ink ink = exact ? sketcher.exact(entry.shape()) : sketcher.byHand(entry.shape());
        out.write(
            InkWriter.ndjson(
                new InkSample("", ink, entry.label(), List.of(), "synthetic", List.of())));
      }
    }
  }
}
