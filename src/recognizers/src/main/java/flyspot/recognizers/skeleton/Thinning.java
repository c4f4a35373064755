package flyspot.recognizers.skeleton;

import flyspot.kernel.Bitmap;

/**
 * Thins a pattern to lines one cell wide.
 *
 * @deprecated Use the cells of {@link Skeleton#of}, which also fills pinholes and cuts whiskers.
 */
@Deprecated
public final class Thinning {
  private Thinning() {}

  /** The 8-connected skeleton, with as many pieces and holes as the pattern. */
  public static Bitmap thin(Bitmap pattern) {
    return flyspot.recognizers.skeleton.internal.thinning.Thinning.thin(pattern);
  }
}
