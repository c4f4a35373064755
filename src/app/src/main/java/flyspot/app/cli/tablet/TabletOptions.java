package flyspot.app.cli.tablet;

import flyspot.app.cli.BaseCommand;
import flyspot.kernel.BadInputException;
import flyspot.tablet.PenSettings;
import flyspot.tablet.Tablet;
import flyspot.tablet.TabletSettings;
import flyspot.tablet.files.Capture;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that draws ink on the tablet. */
public final class TabletOptions {
  private static final TabletSettings STANDARD = TabletSettings.STANDARD;
  private static final Pattern AREA =
      Pattern.compile("(\\d+(?:\\.\\d+)?) *[xX×] *(\\d+(?:\\.\\d+)?) *(?:mm)?");

  @Spec private CommandSpec spec;

  @Option(
      names = "--area",
      paramLabel = "WxH",
      description = "The tablet's active area in mm (default: 297x297).")
  private @Nullable String area;

  @Option(
      names = "--resolution",
      paramLabel = "MM",
      description = "The size of one count (default: 0.1).")
  private double resolutionMm = STANDARD.resolutionMm();

  @Option(names = "--rate", paramLabel = "N", description = "Reports a second (default: 100).")
  private int reportsPerSecond = STANDARD.reportsPerSecond();

  @Option(names = "--baud", paramLabel = "N", description = "The line's speed (default: 9600).")
  private int baud = STANDARD.baud();

  @Option(
      names = "--jitter",
      paramLabel = "MM",
      description = "Standard deviation of the tablet's noise (default: 0).")
  private double jitterMm = STANDARD.jitterMm();

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the jitter (default: 1).")
  private long seed = STANDARD.seed();

  @Option(
      names = "--pen-speed",
      paramLabel = "MM/S",
      description = "For ink without times (default: 100).")
  private double speedMmPerSecond = PenSettings.STANDARD.speedMmPerSecond();

  @Option(
      names = "--pause",
      paramLabel = "MS",
      description = "Between strokes without times (default: 200).")
  private double pauseMillis = PenSettings.STANDARD.pauseMillis();

  @Option(
      names = "--ink-size",
      paramLabel = "MM",
      description = "The longer side of ink without units (default: 60, more for many strokes).")
  private double sizeMm = PenSettings.NATURAL_SIZE;

  @Option(
      names = "--origin",
      paramLabel = "top|bottom",
      description = "Where y starts in captured bytes (default: top).")
  private Origin origin = Origin.TOP;

  private enum Origin {
    TOP,
    BOTTOM
  }

  public int baud() {
    return baud;
  }

  /** The tablet as the options set it up. */
  public Tablet tablet() {

    return new Tablet(settings(), new PenSettings(speedMmPerSecond, pauseMillis, sizeMm));
  }

  /**
   * The drawings of a file. Captured bytes are taken to come from this tablet. The command skips a
   * bad line of an .ndjson file, and tells of it.
   */
  public List<InkSample> read(Path file) {
    BaseCommand command = spec.commandLine().getCommand();
    return InkFiles.read(file, capture(), command::skip);
  }

  /** The same for training, which a bad line stops: its dictionary would look whole and not be. */
  public List<InkSample> readWhole(Path file) {
    return InkFiles.read(file, capture());
  }

  private Capture capture() {
    return new Capture(settings(), origin == Origin.BOTTOM);
  }

  private TabletSettings settings() {
    double widthMm = STANDARD.widthMm();
    double heightMm = STANDARD.heightMm();
    if (area != null) {
      Matcher sides = AREA.matcher(area.strip());
      if (!sides.matches()) {
        throw new BadInputException("--area: '" + area + "' is not a size in mm such as 220x90");
      }
      widthMm = Double.parseDouble(sides.group(1));
      heightMm = Double.parseDouble(sides.group(2));
    }
    return new TabletSettings(
        widthMm, heightMm, resolutionMm, reportsPerSecond, baud, jitterMm, seed);
  }
}
