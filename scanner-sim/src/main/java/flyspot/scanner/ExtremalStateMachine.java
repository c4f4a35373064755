package flyspot.scanner;

import flyspot.kernel.ExtremalPoint;

/** The six-state machine of Kato's Fig. 3b, reconstructed from sections 2.2 and 2.3. */
public final class ExtremalStateMachine implements SequentialCircuit {
  /** What the two cells have met since both were last white. */
  public enum State {
    /** Nothing. */
    WHITE,
    /** Ink in the current column only. */
    NEW,
    /** Ink in the previous column only. */
    OLD,
    /** Ink in both cells now. */
    BOTH,
    /** The columns have touched, and the previous one is white again. */
    GAP_PREV,
    /** The columns have touched, and the current one is white again. */
    GAP_CUR
  }

  private static final int Q = 1 << ExtremalPoint.Kind.Q.ordinal();
  private static final int W = 1 << ExtremalPoint.Kind.W.ordinal();
  private static final int R = 1 << ExtremalPoint.Kind.R.ordinal();
  private static final int U = 1 << ExtremalPoint.Kind.U.ordinal();
  private static final int V = 1 << ExtremalPoint.Kind.V.ordinal();

  private State state = State.WHITE;

  /** Begins in the reset state. */
  public ExtremalStateMachine() {}

  public State state() {
    return state;
  }

  @Override
  public int clock(boolean previous, boolean current) {
    State before = state;
    if (!previous && !current) {
      if (before == State.WHITE) {
        return 0;
      }
      state = State.WHITE;
      return before == State.NEW ? Q : before == State.OLD ? R : V;
    }
    if (previous && current) {
      state = State.BOTH;
    } else if (current) {
      state = before == State.WHITE || before == State.NEW ? State.NEW : State.GAP_PREV;
    } else {
      state = before == State.WHITE || before == State.OLD ? State.OLD : State.GAP_CUR;
    }
    return before == State.GAP_CUR && current ? W : before == State.GAP_PREV && previous ? U : 0;
  }
}
