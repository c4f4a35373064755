package flyspot.verifier.internal;

/**
 * A class of the API whose content the internal packages may read, with {@link Inside#of}, while
 * its users see no member for it.
 */
public abstract class Opaque<T> {
  final T content;

  protected Opaque(T content) {
    this.content = content;
  }
}
