package flyspot.app.figures.export;

import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.internal.pictures.GalleryPicture;

/**
 * A picture of a dictionary: each figure with its label, and its other shapes small below it.
 *
 * @deprecated Run {@code flyspot figures --svg} for the picture. {@link FigureDictionary#entries}
 *     gives the shapes.
 */
@Deprecated
public final class Gallery {
  private Gallery() {}

  /** The picture as SVG. Shapes that only the tuned method uses are blue. */
  public static String svg(FigureDictionary dictionary) {
    return GalleryPicture.svg(dictionary);
  }
}
