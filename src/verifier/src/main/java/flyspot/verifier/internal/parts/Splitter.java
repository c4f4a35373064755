package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.ARM;
import static flyspot.verifier.internal.ports.PortName.WIRE;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Pen.Align;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.ports.PortList;
import java.util.ArrayList;
import java.util.List;

/** The splitter, which leads each bit of a bus to one of its arms. */
public final class Splitter implements Part {
  public static final int NO_ARM = -1;

  private static final Font BIT_FONT = Font.sans(7);
  private static final int SPINE = 6;

  Splitter() {}

  /** For each bit of the bus, the arm that it goes to. */
  public static int[] armsOfBits(Component part) {
    int arms = count(part, "fanout");
    int[] armOfBit = new int[count(part, "incoming")];
    int bit = 0;
    for (int arm = 0; arm < arms; arm++) {
      int share = armOfBit.length / arms + (arm < armOfBit.length % arms ? 1 : 0);
      for (int end = bit + share; bit < end; bit++) {
        int chosen = chosenArm(part, bit);
        armOfBit[bit] = chosen < arms ? chosen : arm;
      }
    }
    return armOfBit;
  }

  @Override
  public String attributes(Component part) {
    return "fanout|incoming|appear|spacing|bit\\d+";
  }

  @Override
  public boolean isPassive() {
    return true;
  }

  @Override
  public void ports(Component part, PortList ports) {
    int[] armOfBit = armsOfBits(part);
    int[] widths = new int[count(part, "fanout")];
    for (int arm : armOfBit) {
      if (arm != NO_ARM) {
        widths[arm]++;
      }
    }
    ports.add(WIRE, Point.ORIGIN, armOfBit.length, Role.PASSIVE);
    for (int arm = 0; arm < widths.length; arm++) {
      ports.add(ARM, offsetOf(part, arm, widths.length), widths[arm], Role.PASSIVE);
    }
  }

  private static int count(Component part, String attribute) {
    return part.number(attribute, part.version().isIta() ? 4 : 2, 1, Component.MAX_WIDTH);
  }

  /**
   * A file leaves out "bitN" when bit N goes to arm N. If there is no such arm, bits are shared.
   */
  private static int chosenArm(Component part, int bit) {
    String attribute = "bit" + bit;
    return "none".equals(part.attributes().get(attribute))
        ? NO_ARM
        : part.number(attribute, bit, 0, Component.MAX_WIDTH);
  }

  /** Arms count from the top, or from the right. */
  private static Point offsetOf(Component part, int arm, int arms) {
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

  @Override
  public void draw(Component part, Placed placed) {
    Facing facing = part.facing();
    Pen pen = placed.pen().oriented(facing);
    List<Port> arms = placed.ports(ARM);
    String look = placed.look("appear", "left");
    if (look.equals("legacy")) {
      for (Port arm : arms) {
        pen.lead(arm.width()).line(10, 0, 20, placed.unoriented(arm).y());
      }
      pen.lead(2).line(0, 0, 10, 0).dot(10, 0, SPINE + 2);
      return;
    }
    int first = placed.unoriented(arms.get(0)).y();
    int last = placed.unoriented(arms.get(arms.size() - 1)).y();
    Pen spine = pen.withInk(" stroke-width=\"4\"");
    if (look.equals("center")) {
      // With one arm it would look like a plain wire.
      int least = arms.size() == 1 ? 4 : 0;
      spine.line(0, 0, SPINE, 0);
      spine.line(
          SPINE,
          Math.min(-least, Math.min(first, last)),
          SPINE,
          Math.max(least, Math.max(first, last)));
    } else {
      int farthest = Math.abs(first) > Math.abs(last) ? first : last;
      spine.line(0, 0, SPINE, SPINE * Math.signum(farthest), SPINE, farthest);
    }
    int[] armOfBit = armsOfBits(part);
    for (Port arm : arms) {
      int y = placed.unoriented(arm).y();
      pen.lead(arm.width()).line(SPINE, y, 20, y);
      String bits = bitsOf(armOfBit, arm.index(), !part.version().isOriginal());
      Pen text = pen.moved(SPINE + 3, y).upright();
      boolean startsAtSpine = facing == Facing.EAST || facing == Facing.SOUTH;
      (facing.isVertical() ? text.turned(Facing.SOUTH) : text)
          .text(
              0,
              facing == Facing.EAST && look.equals("left") ? 7.5 : -2.5,
              bits,
              BIT_FONT,
              startsAtSpine ? Align.START : Align.END);
    }
  }

  /** Such as {@code 0-3,6}, or {@code 6,3-0}. */
  private static String bitsOf(int[] armOfBit, int arm, boolean downward) {
    List<String> runs = new ArrayList<>();
    for (int bit = 0; bit < armOfBit.length; bit++) {
      if (armOfBit[bit] == arm) {
        int low = bit;
        while (bit + 1 < armOfBit.length && armOfBit[bit + 1] == arm) {
          bit++;
        }
        String run = downward ? bit + "-" + low : low + "-" + bit;
        runs.add(downward ? 0 : runs.size(), low == bit ? String.valueOf(low) : run);
      }
    }
    return String.join(",", runs);
  }
}
