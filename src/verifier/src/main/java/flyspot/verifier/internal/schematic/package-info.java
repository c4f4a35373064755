/**
 * Draws a circuit as Logisim lays it out. Start at {@link Schematic}. Each of Logisim's parts draws
 * itself; subcircuits, wires and the markers of findings are drawn here.
 */
package flyspot.verifier.internal.schematic;
