package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.circ.Point;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where a part is placed. A part's definition runs once to show where its ports lie, and then once
 * for each copy of its circuit to connect its behaviour. Places are offsets from the part's anchor,
 * and the bits of a port are listed from the lowest.
 */
interface Site {
  /** Declares an input port and returns its nets. */
  int[] input(Point at, int width);

  /** Declares an output port and returns its drivers. A change takes the delay, in gate delays. */
  int[] output(Point at, int width, int delay);

  /** Declares an output port that is meant to share its wire, because it can float. */
  int[] tristateOutput(Point at, int width, int delay);

  /** Memory of the part, low at power-on. */
  int[] cells(int count);

  /** Whether a wire or another part touches the port. */
  boolean isTouched(Point at);

  /**
   * Whether the port has no wire at all, or a wire with clashing widths. Logisim-evolution gives
   * such a port a value of no bits, which some parts tell from a floating one.
   */
  boolean isVoid(Point at);

  /** Whether the file asks for an error from gates with an open input. */
  boolean openInputsAreErrors();

  /** Adds behaviour whose outputs follow from the present inputs alone. */
  void addLogic(Part part, List<int[]> inputs, List<int[]> outputs);

  /** Adds behaviour that remembers. It runs only when one of the watched nets changes. */
  void addMemory(Part part, int[]... watched);

  /** The contents of a ROM, read once for all copies of the part. */
  RomContents contents(Supplier<RomContents> reader);

  default int[] input(int x, int y, int width) {
    return input(new Point(x, y), width);
  }

  default int[] output(int x, int y, int width, int delay) {
    return output(new Point(x, y), width, delay);
  }
}
