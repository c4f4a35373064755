package flyspot.verifier.internal;

/** Opens an {@link Opaque}. It is a class of its own, since the API would inherit the method. */
public final class Inside {
  private Inside() {}

  public static <T> T of(Opaque<T> opaque) {
    return opaque.content;
  }
}
