/**
 * Draws a circuit as Logisim lays it out. Start at {@link Schematic}. Each family of parts has a
 * class of shapes, which draws with a {@link Pen}; where the ports lie comes from the package
 * {@code ports}.
 */
package flyspot.verifier.internal.schematic;
