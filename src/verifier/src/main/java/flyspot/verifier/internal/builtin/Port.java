package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;

/** A place on a sheet where a part meets a wire. A width of 0 fits any wire. */
record Port(Component owner, Point at, int width, Role role) {
  /** What the port does to its wire. */
  enum Role {
    READS,
    DRIVES,
    MAY_DRIVE,
    /** The port of a tunnel, splitter or pull resistor. */
    PASSIVE
  }

  boolean drives() {
    return role == Role.DRIVES || role == Role.MAY_DRIVE;
  }
}
