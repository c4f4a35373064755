package flyspot.recognizers.characters.internal.geometry;

/** The map from x, y to xx·x + xy·y + x0, yx·x + yy·y + y0. */
public record Affine(float xx, float xy, float x0, float yx, float yy, float y0) {
  /** Moves a point to the origin, then scales each axis. */
  public static Affine centring(float x, float y, float scaleX, float scaleY) {
    return new Affine(scaleX, 0, -x * scaleX, 0, scaleY, -y * scaleY);
  }

  Affine shifted(float dx, float dy) {
    return new Affine(xx, xy, x0 + dx, yx, yy, y0 + dy);
  }

  float x(float x, float y) {
    return xx * x + xy * y + x0;
  }

  float y(float x, float y) {
    return yx * x + yy * y + y0;
  }
}
