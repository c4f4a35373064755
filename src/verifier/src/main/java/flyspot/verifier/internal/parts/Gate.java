package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Contact;
import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Labels;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.ports.PortList;
import java.util.ArrayList;
import java.util.List;

/** AND, OR, XOR, their inverses and the parity gates. A wide gate is one gate for each bit. */
final class Gate implements Part {
  static final int DELAY = 1;
  static final int BUBBLE = 10;

  private static final List<String> KINDS =
      List.of("AND Gate", "OR Gate", "NAND Gate", "NOR Gate", "XOR Gate", "XNOR Gate");
  private static final List<String> PARITIES = List.of("Odd Parity", "Even Parity");
  private static final int XOR_GAP = 10;

  /** The depth of an OR gate's hollow back, as a share of its height. */
  private static final double HOLLOW = 0.13;

  @Override
  public String attributes(Component part) {
    return "size|inputs|out|xor|negate\\d+";
  }

  @Override
  public List<String> relatives(Component part) {
    return KINDS.contains(part.name()) ? KINDS : PARITIES;
  }

  /** A wide gate's four inputs once lay off centre. */
  @Override
  public boolean hasMovedPorts(Component part) {
    return part.version().isBefore(3, 1, 0)
        && !part.version().isIta()
        && "70".equals(part.attributes().get("size"))
        && "4".equals(part.attributes().get("inputs"));
  }

  @Override
  public void ports(Component part, PortList ports) {
    int length = size(part) + (hasBubble(part) ? BUBBLE : 0) + (isExclusive(part) ? XOR_GAP : 0);
    addOutput(part, ports);
    for (int i = 0; i < inputCount(part); i++) {
      int back = length + (isNegated(part, i) ? BUBBLE : 0);
      ports.input(IN, part.facing().orient(-back, across(part, i)), part.width(1));
    }
  }

  static void addOutput(Component part, PortList ports) {
    boolean isOpenDrain = !part.choice("out", "01", "0Z", "Z1").equals("01");
    ports.add(OUT, Point.ORIGIN, part.width(1), isOpenDrain ? Role.MAY_DRIVE : Role.DRIVES);
  }

  private int across(Component part, int index) {
    int count = inputCount(part);
    int size = size(part);
    if (count == 4 && size == 70) {
      return 20 * index - (hasMovedPorts(part) ? 20 : 30);
    }
    int spacing = 10;
    if (count <= 3 && size > 30) {
      spacing = count == 3 && size == 70 ? 30 : 20;
    }
    // An even number of inputs leaves the middle place free.
    int place = index - count / 2 + (count % 2 == 0 && index >= count / 2 ? 1 : 0);
    return spacing * place;
  }

  @Override
  public void behave(Component part, Site site) {
    List<Port> all = site.ports(IN);
    List<Port> used = new ArrayList<>(all);
    used.removeIf(port -> site.contact(port) == Contact.UNTOUCHED);
    if (used.isEmpty() || (used.size() < all.size() && site.surroundings().openInputsAreErrors())) {
      site.drive(OUT, DELAY, Levels.ERROR);
      return;
    }
    List<Levels> inputs = inputsAt(used, part, site);
    Levels result =
        switch (part.name()) {
          case "AND Gate", "NAND Gate" -> Levels.and(inputs);
          case "OR Gate", "NOR Gate" -> Levels.or(inputs);
          default -> wantsExactlyOne(part) ? exactlyOne(inputs) : Levels.xor(inputs);
        };
    boolean inverts = hasBubble(part) || part.is("Even Parity");
    result = throughDrain(part, inverts ? result.inverse() : result);
    // "Exactly one" is as wide as its first input.
    if (wantsExactlyOne(part) && site.isVoid(used.get(0))) {
      result =
          inverts || isNegated(part, used.get(0).index()) ? inverseOfVoid(part) : Levels.FLOATING;
    }
    site.drive(OUT, DELAY, result);
  }

  /** Logisim-evolution inverts a value of no bits to one error bit, which zeros widen. */
  static Levels inverseOfVoid(Component part) {
    return Levels.ERROR.map(bit -> bit.resized(part.width(1)));
  }

  /** An open-drain output floats in place of one of its levels. */
  static Levels throughDrain(Component part, Levels levels) {
    String kind = part.choice("out", "01", "0Z", "Z1");
    return kind.equals("01") ? levels : levels.releasing(levels.at(kind.equals("0Z")));
  }

  private static List<Levels> inputsAt(List<Port> ports, Component part, Site site) {
    List<Levels> inputs = new ArrayList<>();
    boolean hasValue = false;
    for (Port port : ports) {
      boolean isNegated = isNegated(part, port.index());
      hasValue |= isNegated || !site.isVoid(port);
      if (site.isVoid(port)) {
        inputs.add(voidInput(part, isNegated));
      } else {
        inputs.add(isNegated ? site.in(port).inverse() : site.in(port));
      }
    }
    return hasValue ? inputs : List.of(Levels.FLOATING.spread(part.width(1)));
  }

  /** Logisim-evolution's gates mostly take a value of no bits as 0. Negated, its lowest floats. */
  private static Levels voidInput(Component part, boolean isNegated) {
    int width = part.width(1);
    boolean counts = isExclusive(part) || PARITIES.contains(part.name());
    long floating = wantsExactlyOne(part) || (counts && width == 1) ? -1 : (isNegated ? 1 : 0);
    return new Levels(Word.constant(0, width), Word.constant(floating, width));
  }

  private static Levels exactlyOne(List<Levels> inputs) {
    Word odd = inputs.get(0).value();
    Word several = Word.constant(0, odd.width());
    for (Levels input : inputs.subList(1, inputs.size())) {
      several = inputs.size() > 2 ? several.or(odd.and(input.value())) : several;
      odd = odd.xor(input.value());
    }
    return Levels.of(odd.andNot(several)).failing(Levels.undefinedIn(inputs));
  }

  private static boolean wantsExactlyOne(Component part) {
    return isExclusive(part) && part.choice("xor", "1", "odd").equals("1");
  }

  private static boolean isExclusive(Component part) {
    return part.name().startsWith("X");
  }

  private static boolean hasBubble(Component part) {
    return part.is("NAND Gate") || part.is("NOR Gate") || part.is("XNOR Gate");
  }

  private static boolean isNegated(Component part, int input) {
    return part.flag("negate" + input, false);
  }

  private static int size(Component part) {
    return Integer.parseInt(
        part.choice("size", part.version().isIta() ? "30" : "50", "30", "50", "70"));
  }

  private static int inputCount(Component part) {
    boolean isLogisim = part.version().isOriginal() && !part.version().isIta();
    return part.number("inputs", isLogisim ? 5 : 2, 2, 64);
  }

  /** The distinctive shapes, which Logisim shows unless a user prefers others. */
  @Override
  public void draw(Component part, Placed placed) {
    Pen pen = placed.pen().oriented(part.facing());
    int size = size(part);
    List<Port> inputs = placed.ports(IN);
    int farthest =
        inputs.stream().mapToInt(port -> Math.abs(placed.unoriented(port).y())).max().orElse(0);
    double half = size / 2.0;
    double reach = Math.max(half, farthest + 5);
    int tip = hasBubble(part) ? -BUBBLE : 0;
    int back = tip - size;
    boolean isHollow = part.name().endsWith("OR Gate");
    if (tip != 0) {
      bubble(pen, tip, 0);
    }
    if (isHollow) {
      orBody(pen.moved(tip, 0), size);
      if (isExclusive(part)) {
        back -= XOR_GAP;
        hollow(pen, back, -half, half);
      }
      hollow(pen, back, -reach, -half);
      hollow(pen, back, half, reach);
    } else if (part.name().endsWith("Parity")) {
      pen.rect(back, -reach, size, 2 * reach);
      String rule = part.is("Odd Parity") ? "2k+1" : "2k";
      Box body = Box.of(back, -reach, size, 2 * reach).turned(part.facing());
      placed.pen().centred(body.middleX(), body.top() + 10, rule, Blocks.PORT_FONT);
    } else {
      andBody(pen.moved(tip, 0), half, reach);
    }
    for (Port input : inputs) {
      Point at = placed.unoriented(input);
      if (at.x() < back) {
        bubble(pen, at.x(), at.y());
      }
      double depth =
          Math.abs(at.y()) < half
              ? depth(at.y(), -half, half)
              : depth(Math.abs(at.y()), half, reach);
      if (isHollow) {
        pen.line(back, at.y(), back + depth, at.y());
      }
    }
    Labels.beside(placed, Box.of(tip - size, -half, size, size).turned(part.facing()), "center");
  }

  private static void andBody(Pen pen, double half, double reach) {
    pen.line(-2 * half, -half, -half, -half).arcTo(half, half, 0, 0).arcTo(half, half, -half, half);
    pen.path("L", -2 * half, half).line(-2 * half, -reach, -2 * half, reach);
  }

  private static void orBody(Pen pen, int size) {
    double half = size / 2.0;
    double shoulder = -0.36 * size;
    pen.path("MQQ", -size, -half, shoulder, -half, 0, 0, shoulder, half, -size, half);
    hollow(pen, -size, -half, half);
  }

  /** A parabola between two heights, which bulges towards the output. */
  private static void hollow(Pen pen, double x, double from, double to) {
    if (from < to) {
      pen.path("MQ", x, from, x + 2 * HOLLOW * (to - from), (from + to) / 2, x, to);
    }
  }

  private static double depth(double y, double from, double to) {
    return 4 * HOLLOW * (y - from) * (to - y) / (to - from);
  }

  private static void bubble(Pen pen, double left, double y) {
    pen.circle(left + BUBBLE / 2.0, y, BUBBLE / 2.0 - 0.5);
  }
}
