package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.wiring.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The netlist of a design, laid open for the compiler. The compiler takes some parts over as they
 * are placed. The others keep the simulator's behaviour, which it can try out.
 */
public final class OpenNetlist {
  /** The result of {@link #run} for a driver that was told nothing. */
  public static final int UNTOUCHED = -1;

  /** One of the simulator's own behaviours. */
  public static final class Piece {
    private final Part behaviour;
    private final Component owner;
    private final int[] watched;
    private final int[] read;
    private final int[] written;
    private final boolean remembers;

    Piece(
        Part behaviour,
        Component owner,
        int[] watched,
        int[] read,
        int[] written,
        boolean remembers) {
      this.behaviour = behaviour;
      this.owner = owner;
      this.watched = watched;
      this.read = read;
      this.written = written;
      this.remembers = remembers;
    }

    public Component owner() {
      return owner;
    }

    public int[] watched() {
      return watched;
    }

    /** The slots that it depends on. */
    public int[] read() {
      return read;
    }

    /** Its drivers and cells. */
    public int[] written() {
      return written;
    }

    public boolean remembers() {
      return remembers;
    }
  }

  /** A net with several drivers or a pull resistor. */
  public record Junction(int net, int pull, List<Integer> drivers) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final Netlist netlist;
  private final Signals scratch;

  /** The test is given each part with its site, and says whether it takes that part over. */
  public OpenNetlist(Design design, BiPredicate<Component, Site> takesOver, Deadline deadline) {
    netlist = new NetlistBuilder(new Layout(design), deadline, takesOver, pieces::add).build();
    // No time passes here, so the smallest wheel will do.
    netlist.longestDelay = 1;
    scratch = new Signals(netlist, deadline);
  }

  public List<Piece> pieces() {
    return pieces;
  }

  public List<Junction> junctions() {
    return Arrays.stream(netlist.junctionOfDriver)
        .filter(Objects::nonNull)
        .distinct()
        .map(
            joint ->
                new Junction(joint.net, joint.pull, IntStream.of(joint.drivers).boxed().toList()))
        .toList();
  }

  /** For each input, the cells that hold what it is set to. */
  public List<int[]> inputs() {
    return netlist.inputs;
  }

  /** The cell that all Clock parts follow. */
  public int clock() {
    return netlist.clock;
  }

  /** The nets of all outputs. */
  public int[] outputs() {
    return netlist.outputs;
  }

  public byte[] powerOnLevels() {
    return netlist.powerOnLevels;
  }

  /** By slot; 0 for all but drivers. */
  public int[] delays() {
    return IntStream.range(0, netlist.powerOnLevels.length)
        .map(slot -> netlist.delayOfDriver[slot])
        .toArray();
  }

  /** Runs a piece once, with these levels in the slots that it reads. Returns what it wrote. */
  public int[] run(Piece piece, int[] levels) {
    for (int i = 0; i < levels.length; i++) {
      scratch.store(piece.read[i], levels[i]);
    }
    return scratch.tryOut(piece.behaviour, piece.written, UNTOUCHED);
  }
}
