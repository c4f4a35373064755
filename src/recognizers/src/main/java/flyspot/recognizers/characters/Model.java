package flyspot.recognizers.characters;

import java.util.List;

/** A template in the forms that the tuned method compares. */
record Model(Glyph glyph, List<Piece> pieces, float wideness) {
  private static final int MOST_JOINED = 3;

  static Model of(Template template) {
    Glyph glyph = Glyph.of(template.strokes());
    return new Model(
        glyph, Piece.allOf(glyph, MOST_JOINED), Extent.of(template.strokes()).wideness());
  }
}
