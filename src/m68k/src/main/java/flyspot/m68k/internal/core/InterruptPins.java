package flyspot.m68k.internal.core;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The IPL pins and the flip-flops behind them. The processor runs whole instructions, so each
 * change of level waits here with its time until an instruction has looked at the pins after it.
 */
public final class InterruptPins {
  public static final int NON_MASKABLE = 7;

  /** A level takes this long through the synchronizer, and counts only if it holds that long. */
  private static final int SYNCHRONIZER_CLOCKS = 2;

  private record Change(long clock, int level, boolean held) {}

  private final Deque<Change> unseen = new ArrayDeque<>();
  private int newestLevel;
  private int level;
  private int steadyLevel;
  private boolean nonMaskableEdge;
  private boolean nonMaskableHeld;
  private long nonMaskableServedClock = Long.MIN_VALUE;

  /**
   * Notes a change, and returns whether it is one. With {@code hold}, a change to 7 interrupts
   * however soon it is taken back.
   */
  public boolean change(long clock, int newLevel, boolean hold) {
    if (newLevel == newestLevel) {
      return false;
    }
    newestLevel = newLevel;
    unseen.add(new Change(clock, newLevel, hold && newLevel == NON_MASKABLE));
    return true;
  }

  /** Takes in the changes that have passed the synchronizer by a clock. */
  public void look(long clock) {
    while (!unseen.isEmpty() && unseen.element().clock() <= clock - SYNCHRONIZER_CLOCKS) {
      Change change = unseen.remove();
      level = change.level();
      nonMaskableHeld |= change.held();
      if (unseen.isEmpty() || unseen.element().clock() >= change.clock() + SYNCHRONIZER_CLOCKS) {
        steadyLevel = level;
        nonMaskableEdge = level == NON_MASKABLE && change.clock() > nonMaskableServedClock;
      }
    }
  }

  /** Takes in every change so far. */
  public void settle() {
    look(Long.MAX_VALUE);
  }

  /** Whether another look would find the same. */
  public boolean isSettled() {
    return unseen.isEmpty();
  }

  /** Whether the last look found a reason to interrupt. */
  public boolean requests(int mask) {
    return steadyLevel > mask || nonMaskableEdge || nonMaskableHeld;
  }

  /** Gives the level to be served. Level 7 then needs a new edge, or a lower mask. */
  public int accept() {
    int accepted = nonMaskableHeld ? NON_MASKABLE : level;
    if (accepted == NON_MASKABLE) {
      nonMaskableEdge = false;
      nonMaskableHeld = false;
    }
    return accepted;
  }

  /** The acknowledge cycle of level 7 also wipes out an edge that has arrived by its end. */
  void acknowledged(int servedLevel, long endClock) {
    if (servedLevel == NON_MASKABLE) {
      nonMaskableServedClock = endClock - SYNCHRONIZER_CLOCKS;
    }
  }

  public void reset() {
    settle();
    nonMaskableEdge = false;
    nonMaskableHeld = false;
  }
}
