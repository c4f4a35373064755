package flyspot.verifier.internal.ports;

import static flyspot.verifier.internal.ports.PortName.LEG;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port.Role;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The legs of Logisim-evolution's 74-series chips, numbered as on their data sheets. */
public final class ChipPorts {
  private static final int PITCH = 20;
  private static final int UPPER_ROW = -30;

  /** A package with the legs that drive and those that are not connected inside. */
  private record Case(int legs, int height, List<Integer> outputs, List<Integer> unused) {
    Case(int legs, Integer... outputs) {
      this(legs, 60, List.of(outputs), List.of());
    }

    Case tall(int newHeight) {
      return new Case(legs, newHeight, outputs, unused);
    }

    Case without(Integer... unusedLegs) {
      return new Case(legs, height, outputs, List.of(unusedLegs));
    }
  }

  private ChipPorts() {}

  /** The ground leg, which is a port only if the drawing shows the supply. */
  public static int groundLeg(Component chip) {
    return chip.is("7493") ? 10 : supplyLeg(chip) / 2;
  }

  public static int supplyLeg(Component chip) {
    return chip.is("7493") ? 5 : Objects.requireNonNull(caseOf(chip.name())).legs;
  }

  /** The size of a chip that faces east, with its legs; empty for any other part. */
  public static Optional<Point> size(Component part) {
    return Optional.ofNullable(caseOf(part.name()))
        .map(chip -> new Point(PITCH * chip.legs / 2, chip.height));
  }

  static boolean list(Component part, PortList ports) {
    Case chip = part.version().isOriginal() ? null : caseOf(part.name());
    if (chip == null) {
      return false;
    }
    boolean showsSupply = part.flag("VccGndPorts", false);
    for (int leg = 1; leg <= chip.legs; leg++) {
      boolean isSupply = leg == groundLeg(part) || leg == supplyLeg(part);
      if (isSupply ? showsSupply : !chip.unused.contains(leg)) {
        boolean below = leg <= chip.legs / 2;
        int column = below ? leg - 1 : chip.legs - leg;
        Point at =
            part.facing()
                .turn(PITCH * column + PITCH / 2, below ? UPPER_ROW + chip.height : UPPER_ROW);
        ports.add(LEG, leg, at, 1, isSupply ? Role.READS : roleOf(part, chip, leg));
      }
    }
    return true;
  }

  private static Role roleOf(Component part, Case chip, int leg) {
    boolean isBlanking = part.is("7447") && leg == 4 && part.version().isEvolution5();
    if (isBlanking || (part.is("74245") && leg != 1 && leg != 19)) {
      return Role.READS_AND_DRIVES;
    }
    if (!chip.outputs.contains(leg)) {
      return Role.READS;
    }
    // Logisim's 74164 shifts what is on its output wires, and the 74299 loads from them.
    if (part.is("74164") || (part.is("74299") && leg != 8 && leg != 17)) {
      return Role.READS_AND_DRIVES;
    }
    if (part.is("74181") && leg == 14 && part.version().isEvolution5()) {
      return Role.MAY_DRIVE;
    }
    return part.name().matches("74(38|125|173|266|24.|541)") ? Role.MAY_DRIVE : Role.DRIVES;
  }

  private static @Nullable Case caseOf(String name) {
    return switch (name) {
      case "7400", "7408", "7424", "7432", "7436", "7438", "7486", "74125", "74266", "747266" ->
          new Case(14, 3, 6, 8, 11);
      case "7402" -> new Case(14, 1, 4, 10, 13);
      case "7404", "7414", "7419", "7434" -> new Case(14, 2, 4, 6, 8, 10, 12);
      case "7410", "7411", "7427" -> new Case(14, 6, 8, 12);
      case "7413", "7418", "7420", "7421" -> new Case(14, 6, 8).without(3, 11);
      case "7430" -> new Case(14, 8).without(9, 10, 13);
      case "7442", "7443", "7444" -> new Case(16, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11);
      case "7447" -> new Case(16, 9, 10, 11, 12, 13, 14, 15);
      case "7451" -> new Case(14, 6, 8).without(11, 12);
      case "7454" -> new Case(14, 8).without(6, 11, 12);
      case "7458" -> new Case(14, 6, 8);
      case "7464" -> new Case(14, 8).tall(70);
      case "7474" -> new Case(14, 5, 6, 8, 9);
      case "7476" -> new Case(16, 10, 11, 13, 14);
      case "7485" -> new Case(16, 5, 6, 7);
      case "7493" -> new Case(14, 8, 9, 11, 12).without(4, 6, 7, 13);
      case "74138" -> new Case(16, 7, 9, 10, 11, 12, 13, 14, 15);
      case "74139" -> new Case(16, 4, 5, 6, 7, 9, 10, 11, 12);
      case "74151" -> new Case(16, 5, 6);
      case "74153" -> new Case(16, 7, 9).tall(80);
      case "74157", "74158" -> new Case(16, 4, 7, 9, 12);
      case "74161", "74163" -> new Case(16, 11, 12, 13, 14, 15);
      case "74164" -> new Case(14, 3, 4, 5, 6, 10, 11, 12, 13);
      case "74165" -> new Case(16, 7, 9);
      case "74166" -> new Case(16, 13);
      case "74173" -> new Case(16, 3, 4, 5, 6);
      case "74175" -> new Case(16, 2, 3, 6, 7, 10, 11, 14, 15);
      case "74181" -> new Case(24, 9, 10, 11, 13, 14, 15, 16, 17);
      case "74192", "74193" -> new Case(16, 2, 3, 6, 7, 12, 13);
      case "74194" -> new Case(16, 12, 13, 14, 15);
      case "74240", "74241", "74244" -> new Case(20, 3, 5, 7, 9, 12, 14, 16, 18);
      case "74245" -> new Case(20);
      case "74273", "74377" -> new Case(20, 2, 5, 6, 9, 12, 15, 16, 19).tall(80);
      case "74283" -> new Case(16, 1, 4, 9, 10, 13);
      case "74299" -> new Case(20, 4, 5, 6, 7, 8, 13, 14, 15, 16, 17);
      case "74541" -> new Case(20, 11, 12, 13, 14, 15, 16, 17, 18);
      default -> null;
    };
  }
}
