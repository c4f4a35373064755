package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.LEG;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Labels;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.ports.PortList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of Logisim-evolution's 74-series chips: its package, with legs numbered as on the data sheet,
 * and what is inside. The chips act as Logisim's models do, also where those depart from the
 * sheets.
 */
final class Chip implements Part {
  private static final int PITCH = 20;
  private static final int UPPER_ROW = -30;

  private final int legCount;
  private final Consumer<Legs> inside;
  private final Role[] roles;
  private final BitSet unused = new BitSet();
  private final int[] delays;
  private int height = 60;
  private int ground;
  private int supply;
  private int pulledUp;
  private boolean changedIn5;
  private @Nullable Kind caveat;

  /** A chip whose other legs are inputs, and which takes one gate delay. */
  Chip(int legCount, Consumer<Legs> inside, int... outputs) {
    this.legCount = legCount;
    this.inside = inside;
    roles = new Role[legCount + 1];
    delays = new int[legCount + 1];
    Arrays.fill(roles, Role.READS);
    Arrays.fill(delays, 1);
    ground = legCount / 2;
    supply = legCount;
    with(Role.DRIVES, outputs);
  }

  static @Nullable Chip named(String name, Version version) {
    Chip chip = GateChips.named(name);
    chip = chip != null ? chip : LogicChips.named(name, version);
    return chip != null ? chip : RegisterChips.named(name);
  }

  Chip with(Role role, int... legs) {
    IntStream.of(legs).forEach(leg -> roles[leg] = role);
    return this;
  }

  /** Its outputs can float. */
  Chip tristate() {
    Arrays.setAll(roles, leg -> roles[leg] == Role.DRIVES ? Role.MAY_DRIVE : roles[leg]);
    return this;
  }

  /** These legs are not connected inside. */
  Chip without(int... legs) {
    IntStream.of(legs).forEach(unused::set);
    return this;
  }

  /** The delay of these legs, or of all if none is given. */
  Chip slow(int delay, int... legs) {
    (legs.length == 0 ? IntStream.rangeClosed(1, legCount) : IntStream.of(legs))
        .forEach(leg -> delays[leg] = delay);
    return this;
  }

  Chip tall(int newHeight) {
    height = newHeight;
    return this;
  }

  Chip poweredAt(int groundLeg, int supplyLeg) {
    ground = groundLeg;
    supply = supplyLeg;
    return this;
  }

  Chip pullingUp(int leg) {
    pulledUp = leg;
    return this;
  }

  Chip otherSince5() {
    changedIn5 = true;
    return this;
  }

  /** What a user of the builtin engine should know. */
  Chip noting(Kind note) {
    caveat = note;
    return this;
  }

  @Override
  public String attributes(Component part) {
    return "VccGndPorts";
  }

  @Override
  public boolean changedIn5(Component part) {
    return changedIn5;
  }

  @Override
  public Optional<Finding> caveat(Component part, Optional<Version> logisim) {
    return Optional.ofNullable(logisim.isEmpty() ? caveat : null).map(Kind::of);
  }

  @Override
  public int pull(Port port) {
    return port.index() == pulledUp ? Level.HIGH : Level.FLOATING;
  }

  @Override
  public void ports(Component part, PortList ports) {
    for (int leg = 1; leg <= legCount; leg++) {
      if ((leg == ground || leg == supply) ? needsPower(part) : !unused.get(leg)) {
        boolean below = leg <= legCount / 2;
        int column = below ? leg - 1 : legCount - leg;
        Point at =
            part.facing().turn(PITCH * column + PITCH / 2, below ? UPPER_ROW + height : UPPER_ROW);
        ports.add(LEG, leg, at, 1, (leg == ground || leg == supply) ? Role.READS : roles[leg]);
      }
    }
  }

  @Override
  public void behave(Component part, Site site) {
    Legs legs = new Legs(site, delays);
    if (needsPower(part)) {
      legs.powerBy(ground, supply);
      site.ignoreEchoes();
    }
    inside.accept(legs);
  }

  private static boolean needsPower(Component part) {
    return part.flag("VccGndPorts", false);
  }

  @Override
  public void draw(Component part, Placed placed) {
    Facing facing = part.facing();
    Box whole = Box.of(0, UPPER_ROW, PITCH * legCount / 2.0, height);
    Box body = new Box(0, whole.top() + 7, whole.right(), whole.bottom() - 7);
    Pen pen = placed.pen().turned(facing).roundRect(body, 4);
    pen.shaded().roundRect(body, 4);
    double middle = body.middleY();
    pen.path("M", 0, middle - 6).arcTo(6, 6, 6, middle).arcTo(6, 6, 0, middle + 6);
    for (int column = 0; column < legCount / 2; column++) {
      int x = PITCH * column + PITCH / 2;
      pen.thin().rect(x - 4, whole.top(), 8, 7).rect(x - 4, body.bottom(), 8, 7);
      pen.centred(x, body.bottom() - 7, String.valueOf(column + 1), Blocks.SMALL_FONT);
      pen.centred(x, body.top() + 7, String.valueOf(legCount - column), Blocks.SMALL_FONT);
    }
    pen.lines(body.middleX(), middle, List.of(part.name()), Font.monospaced(14).inBold());
    Labels.beside(placed, whole.turned(facing), facing.isVertical() ? "north" : "east");
  }
}
