package flyspot.verifier.internal.builtin;

import java.util.List;

/**
 * A design flattened to single bits. Every net, driver and memory cell is a numbered slot that
 * holds one level. The only driver of a net without a pull resistor is the net's own slot.
 *
 * <p>The arrays are shared with the simulator for speed, and nobody changes them.
 */
final class Netlist {
  /** Bits of a wire with several drivers or a pull resistor. */
  static final class Junction {
    final int net;
    final int pull;
    final int[] drivers;

    Junction(int net, int pull, int[] drivers) {
      this.net = net;
      this.pull = pull;
      this.drivers = drivers;
    }
  }

  byte[] powerOnLevels = {};
  short[] delayOfDriver = {};
  int longestDelay;

  /** By slot; null unless the slot is a driver of a junction. */
  Junction[] junctionOfDriver = {};

  /** By slot, the parts to evaluate when it changes. */
  int[][] watchers = {};

  Part[] parts = {};

  /** By part, the drivers of a piece of logic; null for a part that remembers. */
  int[][] logicOutputs = {};

  /** For each input, the cells that hold what it is set to. */
  List<int[]> inputs = List.of();

  /** The nets of all outputs. */
  int[] outputs = {};

  /** The cell that all Clock parts follow. */
  int clock;

  int stepLimit;
}
