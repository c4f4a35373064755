package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A drawing that is driven with literals: the counterpart of a {@code Simulator}. */
public final class Run {
  private final Network network;
  private final boolean[] timed;
  private final Deadline deadline;
  private final Map<Integer, Bit> settings = new LinkedHashMap<>();
  private AtRest levels;

  /** Logic is marked as timed once that proves necessary. */
  Run(Network network, AtRest levels, boolean[] timed, Deadline deadline) {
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
      Settling settling = new Settling(network, levels, timed, deadline);
      settings.forEach(settling::store);
      int[] readTooEarly = settling.run();
      if (readTooEarly.length == 0) {
        levels = settling.end();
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

  Bit held(int slot) {
    return levels.get(slot);
  }
}
