package flyspot.verifier.internal.builtin;

/** The behaviour of a part. It holds no state of its own: that lives in the {@link Signals}. */
public interface Part {
  /** Called at power-on and whenever a watched net has changed. */
  void evaluate(Signals signals);
}
