package flyspot.app.cli.figures;

import flyspot.app.cli.Output;
import flyspot.app.figures.export.DrawingExport;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Drawing;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that write the clean drawing. */
final class ExportOptions {
  @Option(
      names = "--svg",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the clean drawing as SVG. Several drawings get numbered files.")
  private @Nullable Path svg;

  @Option(
      names = "--png",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write it as PNG.")
  private @Nullable Path png;

  @Option(
      names = "--drawio",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write it for draw.io, with the connectors attached.")
  private @Nullable Path drawio;

  /** Writes the files asked for. With several drawings, out.svg becomes out-1.svg and so on. */
  void write(List<Drawing> drawings) {
    for (int i = 0; i < drawings.size(); i++) {
      int digits = String.valueOf(drawings.size()).length();
      String suffix = drawings.size() == 1 ? "" : Text.format("-%0" + digits + "d", i + 1);
      if (svg != null) {
        OutputFiles.write(numbered(svg, suffix), DrawingExport.svg(drawings.get(i)));
      }
      if (png != null) {
        OutputFiles.write(numbered(png, suffix), DrawingExport.png(drawings.get(i)));
      }
      if (drawio != null) {
        OutputFiles.write(numbered(drawio, suffix), DrawingExport.drawio(drawings.get(i)));
      }
    }
  }

  private static Path numbered(Path file, String suffix) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return suffix.isEmpty()
        ? file
        : file.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
  }
}
