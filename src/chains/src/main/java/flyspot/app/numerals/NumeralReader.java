package flyspot.app.numerals;

import flyspot.app.pages.Page;
import flyspot.app.pages.PageCutter;
import flyspot.app.pages.PageReading;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.NumeralRecognizer;
import flyspot.recognizers.numerals.internal.tuned.EventMaps;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.Sweep;
import flyspot.scanner.picture.Picture;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chain from a paper through scanner and detector to a numeral. It is safe to share. */
public final class NumeralReader {
  private final NumeralRecognizer recognizer;
  private final Method method;
  private final ScannerSettings settings;
  private final NumeralDictionary dictionary;

  /** A reader whose scanner is set as given; {@link NumeralScans#settings} has the usual values. */
  public NumeralReader(
      NumeralDictionary dictionary, Method method, Classes classes, ScannerSettings settings) {
    if (method == Method.TUNED && settings.cells() != EventMaps.CELLS) {
      throw new BadInputException(
          "method tuned reads frames of " + EventMaps.CELLS + " cells only");
    }
    recognizer = new NumeralRecognizer(dictionary, classes);
    this.dictionary = dictionary;
    this.method = method;
    this.settings = settings;
  }

  /** A reader with the scanner set as in training. */
  public static NumeralReader of(NumeralDictionary dictionary, Method method) {
    ScannerSettings trained = NumeralScans.settings(dictionary.optics(method));
    return new NumeralReader(dictionary, method, Classes.ALL, trained);
  }

  public ScannerSettings settings() {
    return settings;
  }

  public NumeralReading read(Paper paper) {
    return read(ScannerUnit.of(paper, settings));
  }

  /** Reads with a unit of the caller's, which may be traced or have another detector circuit. */
  public NumeralReading read(ScannerUnit unit) {
    return decide(NumeralScans.frames(unit, method));
  }

  /** Reads with the events of a front end, which may be drawn. */
  public MachineRun<NumeralReading> read(Paper paper, FrontEnd frontEnd) {
    Scanning scanning = new Scanning(paper, settings, frontEnd, null);
    long nanos = scanning.start(Scanning.SEARCH, 0).durationNanos();
    for (Sweep sweep : NumeralScans.sweeps(method)) {
      nanos += scanning.start(sweep.ordinal(), nanos).durationNanos();
    }
    return new MachineRun<>(
        decide(scanning.scans().stream().map(MachineScan::frame).toList()), scanning.scans());
  }

  private NumeralReading decide(List<Frame> frames) {
    return new NumeralReading(
        method == Method.PAPER
            ? recognizer.byOrder(frames.get(0).points())
            : recognizer.byPositions(NumeralScans.events(frames)),
        frames);
  }

  /** Finds the rows and digits of a picture, and reads each. */
  public PageReading readPage(Picture picture) {
    Page page = PageCutter.forNumerals(dictionary).cut(picture);
    return PageReading.of(page, place -> place.answer(read(place.paper()).label()));
  }

  /** The digits of a picture in reading order; null if any of them is rejected. */
  public @Nullable String text(Picture picture) {
    PageReading reading = readPage(picture);
    return reading.answers().contains(null) ? null : String.join("", reading.rows());
  }
}
