package flyspot.app.pages.internal.layout;

/**
 * One place in a row.
 *
 * @param isMark whether it is no character, but a point, a dash or a stray stroke
 * @param verdict the judge's
 */
public record Glyph(Blob ink, boolean isMark, Judge.Verdict verdict) {
  static Glyph mark(Blob ink) {
    return new Glyph(ink, true, new Judge.Verdict(null, 0));
  }

  static Glyph read(Blob ink, Judge judge) {
    return new Glyph(ink, false, judge.read(ink.paper()));
  }
}
