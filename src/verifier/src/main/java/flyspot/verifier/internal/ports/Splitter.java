package flyspot.verifier.internal.ports;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import java.util.Arrays;

/** Which bit of a bus goes to which arm, and where the arms lie. */
public final class Splitter {
  public static final int NO_ARM = -1;

  private final Component part;
  private final int arms;
  private final int[] armOfBit;

  public Splitter(Component part) {
    this.part = part;
    arms = part.number("fanout", 2, 1, Component.MAX_WIDTH);
    armOfBit = new int[part.number("incoming", 2, 1, Component.MAX_WIDTH)];
    int bit = 0;
    for (int arm = 0; arm < arms; arm++) {
      int share = armOfBit.length / arms + (arm < armOfBit.length % arms ? 1 : 0);
      for (int end = bit + share; bit < end; bit++) {
        armOfBit[bit] = chosenArm(bit, arm);
      }
    }
  }

  public int arms() {
    return arms;
  }

  public int width() {
    return armOfBit.length;
  }

  public int armOf(int bit) {
    return armOfBit[bit];
  }

  int widthOf(int arm) {
    return (int) Arrays.stream(armOfBit).filter(chosen -> chosen == arm).count();
  }

  /** Arms count from the top, or from the right. */
  public Point offsetOf(int arm) {
    Facing facing = part.facing();
    int gap = 10 * part.number("spacing", 1, 1, 9);
    String side = part.choice("appear", "left", "right", "center", "legacy");
    boolean centred = side.equals("center") || side.equals("legacy");
    boolean afterAnchor = side.equals("right") == (facing == Facing.EAST || facing == Facing.NORTH);
    int farthest = 10 + gap * (arms - 1);
    if (facing.isVertical()) {
      int offCentre = afterAnchor ? farthest : -10;
      return facing.orient(20, (centred ? gap * ((arms + 1) / 2 - 1) : offCentre) - gap * arm);
    }
    int offCentre = afterAnchor ? 10 : -farthest;
    return facing.orient(20, (centred ? -gap * (arms / 2) : offCentre) + gap * arm);
  }

  // A file leaves out "bitN" when bit N goes to arm N; only then does the even share not apply.
  private int chosenArm(int bit, int evenShare) {
    String attribute = "bit" + bit;
    if ("none".equals(part.attributes().get(attribute))) {
      return NO_ARM;
    }
    int arm = part.number(attribute, bit, 0, Component.MAX_WIDTH);
    return arm < arms ? arm : evenShare;
  }
}
