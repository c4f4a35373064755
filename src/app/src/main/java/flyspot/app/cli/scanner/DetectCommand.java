package flyspot.app.cli.scanner;

import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.internal.pictures.PointsView;
import flyspot.scanner.Detector;
import flyspot.scanner.Frame;
import flyspot.scanner.SequentialCircuit;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyspot detect}. */
@Command(
    name = "detect",
    description = "List the extremal points that the two-cell detector finds in a picture.",
    footer = "%nExample: flyspot detect digit.png --size 32 --spot 2 --svg points.svg")
public final class DetectCommand extends PictureCommand {
  private static final int WIDEST_SHOWN = 200;
  private static final String ONLY_THE_DETECTOR =
      "Drawn: state machine. Ours: delay line and counters; read numerals uses drawn ones.\n";

  @Option(
      names = "--raw",
      description = "Take the pixels as cells, with no optics, scaling or smoothing.")
  private boolean raw;

  @Option(
      names = "--svg",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Draw the cells with the points marked.")
  private @Nullable Path svg;

  @Mixin private CircuitOptions circuits;

  @Override
  protected int run() {
    return circuits.use(source -> detect(source.get()));
  }

  private int detect(SequentialCircuit circuit) {
    if (raw) {
      Bitmap cells = picture().cells();
      show(cells, traced(waves -> Detector.detect(cells, circuit, waves.orElse(null))));
    } else {
      Frame frame = scan(circuit);
      show(frame.cells(), frame.points());
    }
    return DONE;
  }

  private void show(Bitmap cells, List<ExtremalPoint> events) {
    if (svg != null) {
      OutputFiles.write(svg, PointsView.svg(cells, events));
    }
    report(
        Json.fields("width", cells.width(), "height", cells.height(), "events", events),
        json() ? "" : (circuits.isGiven() ? ONLY_THE_DETECTOR : "") + text(cells, events));
  }

  private static String text(Bitmap cells, List<ExtremalPoint> events) {
    TextTable table = new TextTable().row("kind", "x", "y", "h");
    List<ExtremalPoint> points = ClassificationTree.sequence(events);
    points.forEach(point -> table.row(point.kind(), point.x(), point.y(), point.h()));
    return (cells.width() > WIDEST_SHOWN ? "" : PointsView.text(cells, events) + "\n")
        + table
        + Text.format(
            "%d extremal points; --json also lists the %d lower edges V",
            points.size(), events.size() - points.size());
  }
}
