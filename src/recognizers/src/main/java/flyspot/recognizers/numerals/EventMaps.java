package flyspot.recognizers.numerals;

import flyspot.kernel.ExtremalPoint;
import java.util.List;

/**
 * The measurements of the second stage.
 *
 * @deprecated {@link NumeralRecognizer#byPositions} and {@link NumeralSample} take the events and
 *     measure them.
 */
@Deprecated
public final class EventMaps {
  /** The side of the frames. */
  public static final int CELLS = flyspot.recognizers.numerals.internal.tuned.EventMaps.CELLS;

  /** The scans of one numeral: down, up, rightward and leftward. */
  public static final int SCANS = flyspot.recognizers.numerals.internal.tuned.EventMaps.SCANS;

  /** The number of measurements. */
  public static final int COUNT = flyspot.recognizers.numerals.internal.tuned.EventMaps.COUNT;

  private EventMaps() {}

  /** The measurements, each from 0 to 127, of the events of four scans of 32 by 32 cells. */
  public static byte[] measure(List<List<ExtremalPoint>> scans) {
    return flyspot.recognizers.numerals.internal.tuned.EventMaps.measure(scans);
  }
}
