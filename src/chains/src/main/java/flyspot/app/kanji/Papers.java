package flyspot.app.kanji;

import flyspot.kernel.Ink;
import flyspot.scanner.Paper;

/**
 * Puts pen strokes on paper.
 *
 * @deprecated {@link KanjiReader} and {@link CornerReader} read {@link Ink} themselves; for the
 *     paper, use {@link KanjiSample#paper}.
 */
@Deprecated
public final class Papers {
  private Papers() {}

  /** The strokes written with a fine felt pen. Any units will do. */
  public static Paper of(Ink ink) {
    return flyspot.app.kanji.internal.scanning.Papers.of(ink);
  }
}
