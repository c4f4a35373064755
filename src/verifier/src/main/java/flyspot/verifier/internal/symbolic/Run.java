package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A drawing that is driven with literals: the counterpart of a {@code Simulator}. */
public final class Run {
  private final Network network;
  private final boolean[] timed;
  private final Deadline deadline;
  private final Map<Integer, Bit> settings = new LinkedHashMap<>();
  private final int horizon;
  private AtRest levels;
  private int restless = Aig.FALSE;

  /** Logic is marked as timed once that proves necessary. */
  Run(Network network, AtRest levels, boolean[] timed, int horizon, Deadline deadline) {
    this.horizon = horizon;
    this.network = network;
    this.levels = levels;
    this.timed = timed;
    this.deadline = deadline;
  }

  public Aig aig() {
    return levels.aig;
  }

  /** Sets one bit of an input, to take effect at the next {@link #settle}. */
  public void set(int input, int bit, int literal) {
    settings.put(network.terminals.inputs().get(input)[bit], Bit.of(literal));
  }

  /** Sets all Clock parts, to take effect at the next {@link #settle}. */
  public void setClocks(int literal) {
    settings.put(network.terminals.clock(), Bit.of(literal));
  }

  /** What the Clock parts were set to when the circuit last settled. */
  public int clocks() {
    return levels.get(network.terminals.clock()).value();
  }

  public void settle() {
    while (true) {
      Settling settling = new Settling(network, levels, timed, horizon, deadline);
      settings.forEach(settling::store);
      int[] readTooEarly = settling.run();
      if (readTooEarly.length == 0) {
        levels = settling.end();
        restless = aig().or(restless, settling.restless());
        settings.clear();
        return;
      }
      IntStream.of(readTooEarly).forEach(slot -> network.markCone(slot, timed));
    }
  }

  /** An output bit, numbered as a simulator reads them. */
  public Bit output(int place) {
    return levels.get(network.terminals.outputs().get(place));
  }

  /** Where a loop has at some time not come to rest, so that the levels mean nothing. */
  public int restless() {
    return restless;
  }

  /** The word that a RAM now holds at an address. */
  public int[] wordAt(Memories.Whole ram, int[] address) {
    return memories().read(aig(), ram, held(ram.slot()).value(), address);
  }

  /** The addresses that may have been written on the way here. */
  public List<int[]> addressesWritten(Memories.Whole ram) {
    return memories().addressesWritten(held(ram.slot()).value());
  }

  Memories memories() {
    return levels.memories;
  }

  Bit held(int slot) {
    return levels.get(slot);
  }
}
