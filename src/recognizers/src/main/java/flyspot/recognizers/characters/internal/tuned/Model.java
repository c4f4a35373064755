package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.internal.geometry.Extent;
import flyspot.recognizers.characters.internal.templates.Template;
import java.util.List;

/** A template in the forms that the tuned method compares. */
public record Model(Glyph glyph, List<Piece> pieces, float wideness) {
  private static final int MOST_JOINED = 3;

  public static Model of(Template template) {
    Glyph glyph = Glyph.of(template.strokes());
    return new Model(
        glyph, Piece.allOf(glyph, MOST_JOINED), Extent.of(template.strokes()).wideness());
  }
}
