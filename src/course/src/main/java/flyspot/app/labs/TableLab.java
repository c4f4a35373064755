package flyspot.app.labs;

import flyspot.app.labs.internal.own.TeachersLab;
import java.nio.file.Path;

/**
 * A teacher's own lab: a marking scheme, or the circuit of a KISS2 table or a reference drawing.
 */
public final class TableLab {
  private TableLab() {}

  /**
   * The lab of a scheme, a table file, a reference drawing or {@code front-end}. With {@code
   * moore}, the drawing gives each output a clock later.
   */
  public static Lab of(Path tableFile, boolean moore) {
    return TeachersLab.of(tableFile, moore);
  }
}
