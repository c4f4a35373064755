package flyspot.app.numerals;

import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.table.StateTable;
import flyspot.scanner.SequentialCircuit;
import flyspot.verifier.Drawing;
import flyspot.verifier.DrawnMachine;
import flyspot.verifier.VerifyOptions;

/** A Logisim drawing in the place of the detector's state machine, for one thread at a time. */
public final class DrawnDetector implements SequentialCircuit, AutoCloseable {
  private static final int OUTPUTS = ExtremalPoint.Kind.values().length;

  private final DrawnMachine machine;

  /** Loads the drawing and resets it. */
  public DrawnDetector(Drawing drawing, VerifyOptions options) {
    machine = DrawnMachine.open(drawing, StateTable.extremalDetector(), options);
  }

  /** Gives one clock of reset, as is due before each new paper. */
  public DrawnDetector reset() {
    machine.reset();
    return this;
  }

  @Override
  public int clock(boolean previous, boolean current) {
    long outputs = machine.clock((previous ? 2 : 0) | (current ? 1 : 0));
    // A state table has its first column in the highest bit.
    return Integer.reverse((int) outputs) >>> (Integer.SIZE - OUTPUTS);
  }

  @Override
  public void close() {
    machine.close();
  }
}
