package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.wiring.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * A design without its hierarchy. Each bit of a net, a driver or a register is a numbered slot that
 * holds one level. The only driver of a net without a pull resistor is the net's own slot. Nobody
 * changes a netlist, or its arrays, once it is built.
 */
public final class Netlist {
  /** One copy of a part. */
  public static final class Piece {
    public final Component owner;
    public final Behaviour behaviour;

    /** By terminal, from the lowest bit. Those of a RAM hold the number of its contents. */
    public final int[][] slots;

    Piece(Component owner, Behaviour behaviour, int[][] slots) {
      this.owner = owner;
      this.behaviour = behaviour;
      this.slots = slots;
    }
  }

  /** A net with several drivers or a pull resistor. */
  public record Junction(int net, int pull, List<Integer> drivers) {}

  private final Design design;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Integer, Junction> junctions = new LinkedHashMap<>();
  private byte[] levels = new byte[256];
  private int slotCount;
  private int size;

  List<int[]> inputs = List.of();
  int[] outputs = {};
  int clock;

  Netlist(Design design) {
    this.design = design;
  }

  /** Refuses a design in which a part that only Logisim can run has a path to an output. */
  public static Netlist of(Design design, Deadline deadline) {
    return new NetlistBuilder(Layout.of(design), deadline).build(top -> {});
  }

  public List<Piece> pieces() {
    return pieces;
  }

  public Collection<Junction> junctions() {
    return junctions.values();
  }

  /** For each input, the slots that hold what it is set to. */
  public List<int[]> inputs() {
    return inputs;
  }

  /** The nets of all outputs. */
  public int[] outputs() {
    return outputs;
  }

  /** The slot that all Clock parts follow. */
  public int clock() {
    return clock;
  }

  public byte[] powerOnLevels() {
    return Arrays.copyOf(levels, slotCount);
  }

  /** After this many steps without rest, the circuit counts as oscillating. */
  public int stepLimit() {
    return design.file().stepLimit();
  }

  /** Adds slots, each with its level at power-on. */
  int[] addSlots(int count, IntUnaryOperator levelOfBit) {
    grow(count);
    if (slotCount + count > levels.length) {
      levels = Arrays.copyOf(levels, 2 * (slotCount + count));
    }
    int[] added = new int[count];
    for (int bit = 0; bit < count; bit++) {
      levels[slotCount] = (byte) levelOfBit.applyAsInt(bit);
      added[bit] = slotCount++;
    }
    return added;
  }

  /** Adds a slot for one of several things that drive or pull a net. */
  int addDriver(int net) {
    int driver = addSlots(1, bit -> Level.FLOATING)[0];
    junctions
        .computeIfAbsent(net, unused -> new Junction(net, levels[net], new ArrayList<>()))
        .drivers
        .add(driver);
    return driver;
  }

  void add(Piece piece) {
    grow(1);
    pieces.add(piece);
  }

  /** Counts towards the limit on a design's size. */
  void grow(int amount) {
    size += amount;
    if (size > Layout.MAX_SIZE) {
      throw Layout.tooLarge(design);
    }
  }
}
