package flyspot.verifier.internal.modelcheck;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Counts the work of a proof, so that its limits fall at the same place on every machine. A step is
 * one assignment in the SAT solver, or other work that takes about as long.
 */
public final class Effort {
  private static final int STEPS_BETWEEN_TIME_CHECKS = 1 << 14;
  private static final int SIMULATED_GATES_PER_STEP = 32;
  private static final int BUILT_GATES_PER_STEP = 2;

  private final long limit;
  private final Deadline deadline;
  private long spent;
  private long endOfShare = Long.MAX_VALUE;
  private long nextTimeCheck;

  public Effort(long limit, Deadline deadline) {
    this.limit = limit;
    this.deadline = deadline;
  }

  public long spent() {
    return spent;
  }

  /** Runs a task, and gives it up once it has taken this share of the steps. */
  public <T> Optional<T> within(long steps, Supplier<T> task) {
    long outer = endOfShare;
    endOfShare = Math.min(outer, spent + steps);
    try {
      return Optional.of(task.get());
    } catch (ShareSpent e) {
      if (spent > outer) {
        throw e;
      }
      return Optional.empty();
    } finally {
      endOfShare = outer;
    }
  }

  /** The same for a task without a result. False if it was given up. */
  public boolean attempt(long steps, Runnable task) {
    Supplier<Boolean> finishing =
        () -> {
          task.run();
          return true;
        };
    return within(steps, finishing).isPresent();
  }

  /** Ends the task of the innermost {@link #within}, which would need too much memory. */
  RuntimeException giveUp() {
    return endOfShare == Long.MAX_VALUE ? new LimitReached("memory for a proof") : new ShareSpent();
  }

  void simulated(long gates) {
    spend(1 + gates / SIMULATED_GATES_PER_STEP);
  }

  void built(long gates) {
    spend(1 + gates / BUILT_GATES_PER_STEP);
  }

  void spend(long steps) {
    spent += steps;
    if (spent > limit) {
      throw new LimitReached(limit + " steps of proof");
    }
    if (spent > endOfShare) {
      throw new ShareSpent();
    }
    if (spent >= nextTimeCheck) {
      nextTimeCheck = spent + STEPS_BETWEEN_TIME_CHECKS;
      deadline.check();
    }
  }

  private static final class ShareSpent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ShareSpent() {
      super(null, null, false, false);
    }
  }
}
