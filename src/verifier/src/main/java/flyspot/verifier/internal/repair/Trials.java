package flyspot.verifier.internal.repair;

import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.wiring.Sheet;

/** Takes the changes that are worth trying. It ends the search by throwing a limit. */
interface Trials {
  /** Whether more changes at this place are wanted. */
  boolean wants(Circuit circuit, Point place);

  /** Whether the change was proved right. */
  boolean attempt(Change change);

  /** The sheet as it is after a change, at the price of one trial. */
  Sheet sheetAfter(Change change);
}
