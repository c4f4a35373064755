package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;

/** The levels that an element sees while it is compiled, as literals. */
abstract class Logic {
  final Aig aig;
  final Words words;
  final Memories memories;

  Logic(Aig aig, Memories memories) {
    this.memories = memories;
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
}
