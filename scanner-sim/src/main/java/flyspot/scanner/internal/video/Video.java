package flyspot.scanner.internal.video;

/** The three wires from a scanner to a detector. */
public interface Video {
  /** Ink lies under the spot. Low while the beam is blanked. */
  boolean video();

  /** High for the first cell of each column. */
  boolean column();

  /** High for the first cell of a frame. */
  boolean frame();
}
