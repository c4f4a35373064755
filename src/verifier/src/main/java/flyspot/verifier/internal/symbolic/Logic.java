package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.aig.Aig.not;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import java.util.function.IntFunction;

/**
 * What a part sees while it is compiled: the counterpart of the simulator's {@code Signals}. A
 * question about a level is answered by a literal. A port that the part lacks is an empty array,
 * and reads as floating.
 */
abstract class Logic {
  final Aig aig;
  final Words words;

  Logic(Aig aig) {
    this.aig = aig;
    words = new Words(aig);
  }

  abstract Bit get(int slot);

  /** The level of a watched slot before the changes of this instant. */
  abstract Bit before(int slot);

  /** The level that a driver was last told to take. */
  abstract Bit promised(int driver);

  abstract void drive(int driver, Bit level);

  abstract void store(int cell, Bit level);

  /** Counts work beyond one plain run of a behaviour. */
  void spend(int runs) {}

  Bit get(int[] port) {
    return port.length == 0 ? Bit.FLOATING : get(port[0]);
  }

  int is(Bit bit, int level) {
    return aig.and(bit.value() ^ not(level & 1), bit.undefined() ^ not(level >> 1));
  }

  int isHigh(int[] port) {
    return is(get(port), Level.HIGH);
  }

  int isLow(int[] port) {
    return is(get(port), Level.LOW);
  }

  int isDefined(int[] slots) {
    return aig.all(Words.of(slots.length, bit -> not(get(slots[bit]).undefined())));
  }

  /** The word that the high bits make. */
  int[] number(int[] slots) {
    return Words.of(slots.length, bit -> is(get(slots[bit]), Level.HIGH));
  }

  /** ERROR if any bit is, else FLOATING if any bit is, else LOW. */
  Bit flaw(int[]... ports) {
    Bit worst = Bit.LOW;
    for (int[] port : ports) {
      for (int slot : port) {
        worst = worse(worst, get(slot));
      }
    }
    return worst;
  }

  /** The flaw of two levels. */
  Bit worse(Bit a, Bit b) {
    return new Bit(
        aig.or(is(a, Level.ERROR), is(b, Level.ERROR)), aig.or(a.undefined(), b.undefined()));
  }

  Bit choose(int condition, Bit then, Bit otherwise) {
    return new Bit(
        aig.choose(condition, then.value(), otherwise.value()),
        aig.choose(condition, then.undefined(), otherwise.undefined()));
  }

  /** The choice that the index names. */
  Bit select(int[] index, IntFunction<Bit> choice) {
    return new Bit(
        words.select(index, i -> choice.apply(i).value()),
        words.select(index, i -> choice.apply(i).undefined()));
  }

  /** What a function of the four levels makes of a bit. */
  Bit map(Bit bit, IntFunction<Bit> function) {
    return select(new int[] {bit.value(), bit.undefined()}, function);
  }

  Bit inverse(Bit bit) {
    return map(bit, level -> Bit.ofLevel(Level.not(level)));
  }

  /** The literal's level, unless the flaw is one. */
  Bit spoilt(Bit flaw, int literal) {
    return choose(flaw.undefined(), flaw, Bit.of(literal));
  }

  void driveEach(int[] drivers, IntFunction<Bit> levelOfBit) {
    for (int bit = 0; bit < drivers.length; bit++) {
      drive(drivers[bit], levelOfBit.apply(bit));
    }
  }

  /** Drives the word from the given bit on, unless the flaw is one. */
  void driveNumber(int[] drivers, int[] word, int firstBit, Bit flaw) {
    driveEach(drivers, bit -> spoilt(flaw, word[firstBit + bit]));
  }

  /** Where the condition holds, stores a level in each cell. Nothing is read if it never holds. */
  void storeIf(int condition, int[] cells, IntFunction<Bit> levelOfBit) {
    for (int bit = 0; condition != Aig.FALSE && bit < cells.length; bit++) {
      store(cells[bit], choose(condition, levelOfBit.apply(bit), get(cells[bit])));
    }
  }
}
