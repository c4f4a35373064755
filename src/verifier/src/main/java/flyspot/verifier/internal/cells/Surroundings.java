package flyspot.verifier.internal.cells;

import java.util.List;

/**
 * All that a part's behaviour depends on besides the part itself.
 *
 * @param contacts for each of its ports
 * @param outside for an input pin, what its subcircuit's port meets
 * @param openInputsAreErrors whether the file asks for an error from gates with an open input
 */
public record Surroundings(
    List<Contact> contacts, Contact outside, boolean openInputsAreErrors, View view) {
  /** What is taken for granted about the wires. */
  public enum View {
    /** An open port floats. */
    EXACT,
    /** Besides, every other wire and every register is 0 or 1, as in Verilog for synthesis. */
    TWO_VALUED,
    /** Nothing: an open port is read like any other, so that it shows where it would count. */
    REWIRABLE
  }
}
