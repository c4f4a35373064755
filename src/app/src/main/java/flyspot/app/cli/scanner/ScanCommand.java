package flyspot.app.cli.scanner;

import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.scanner.ExtremalStateMachine;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.picture.PictureEncoder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flyspot scan}. */
@Command(
    name = "scan",
    description = "Make one frame of a picture with the flying-spot scanner.",
    footer = "%nExample: flyspot scan digit.png --size 32 --out frame.png --vcd scan.vcd")
public final class ScanCommand extends PictureCommand {
  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the frame as .png, .pbm or .txt; without this it is printed.")
  private @Nullable Path frameFile;

  @Override
  protected int run() {
    Consumer<Bitmap> writer = frameFile == null ? cells -> {} : writerFor(frameFile);
    Frame frame = scan(new ExtremalStateMachine());
    writer.accept(frame.cells());
    ScannerSettings settings = frame.settings();
    long frames = frame.endClock() / settings.clocksPerFrame();
    String summary =
        Text.format(
            "%d clocks, %s ms at %s: %s of %d",
            frame.endClock(),
            Text.decimal(settings.clock().nanosAt(frame.endClock()) / 1e6),
            settings.clock(),
            frames == 1 ? "one frame" : "a search for the ink and a frame, each",
            settings.clocksPerFrame());
    report(
        Json.fields(
            "clocks", frame.endClock(),
            "clocks_per_frame", settings.clocksPerFrame(),
            "frames", frames,
            "size", settings.cells(),
            "window", frame.window(),
            "rows", frame.cells().rows()),
        frameFile == null ? PictureEncoder.text(frame.cells()) : summary);
    if (frameFile == null && !json()) {
      // Standard output stays a text grid that can be read again.
      err().println(summary);
    }
    return DONE;
  }

  private static Consumer<Bitmap> writerFor(Path file) {
    return switch (file.toString().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT)) {
      case "png" -> cells -> OutputFiles.write(file, PictureEncoder.png(Paper.of(cells)));
      case "pbm" -> cells -> OutputFiles.write(file, PictureEncoder.pbm(cells));
      case "txt" -> cells -> OutputFiles.write(file, PictureEncoder.text(cells));
      default ->
          throw new BadInputException(file.toString(), "a frame is written as .png, .pbm or .txt");
    };
  }
}
