package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.LEG;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Trigger;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.ports.Port;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The site of a 74-series chip, seen by the numbers of its legs. Lists start at the lowest bit. */
final class Legs {
  final Site site;
  private final Map<Integer, Port> ports = new HashMap<>();
  private final int[] delays;
  private Word lacksPower = Word.FALSE;

  Legs(Site site, int[] delays) {
    this.site = site;
    this.delays = delays;
    site.ports(LEG).forEach(port -> ports.put(port.index(), port));
  }

  void powerBy(int ground, int supply) {
    lacksPower = low(ground).and(high(supply)).not();
    site.onlyWhile(lacksPower.not());
  }

  /** Whether the leg has no wire. It floats, but some chips tell it from a floating wire. */
  boolean isVoid(int leg) {
    return site.isVoid(port(leg));
  }

  Levels at(int... legs) {
    return legs.length == 1
        ? site.in(port(legs[0]))
        : Levels.join(IntStream.of(legs).mapToObj(this::at).toList());
  }

  /** The number that the high legs make. */
  Word high(int... legs) {
    return Word.join(IntStream.of(legs).mapToObj(leg -> at(leg).high()).toList());
  }

  Word low(int leg) {
    return at(leg).low();
  }

  /** The undefined legs among those with a wire. */
  Word undefinedWires(int... legs) {
    return Word.join(
        IntStream.of(legs)
            .mapToObj(leg -> isVoid(leg) ? Word.FALSE : at(leg).undefined())
            .toList());
  }

  Levels earlier(int leg) {
    return site.lastSeen(port(leg), Word.TRUE);
  }

  Trigger rising(int leg) {
    return rising(leg, Word.TRUE);
  }

  /** The edge of a clock that the chip follows only at times. */
  Trigger rising(int leg, Word watches) {
    return site.edge(port(leg), true, watches);
  }

  Trigger falling(int leg) {
    return site.edge(port(leg), false, Word.TRUE);
  }

  /** A loss of power shows at once, and a slower change that is on its way then stays. */
  void drive(Levels levels, int... legs) {
    for (int bit = 0; bit < legs.length; bit++) {
      site.drive(
          port(legs[bit]),
          delays[legs[bit]],
          levels.bit(bit).unless(lacksPower, Levels.FLOATING),
          lacksPower);
    }
  }

  void drive(Word number, int... legs) {
    drive(Levels.of(number), legs);
  }

  /** Drives a leg that Logisim takes for an input, and so does not switch off with the power. */
  void driveInput(Levels level, int leg) {
    Levels unpowered = lacksPower.isAlwaysZero() ? level : site.kept(port(leg));
    site.drive(port(leg), delays[leg], level.unless(lacksPower, unpowered));
  }

  private Port port(int leg) {
    return Objects.requireNonNull(ports.get(leg));
  }
}
