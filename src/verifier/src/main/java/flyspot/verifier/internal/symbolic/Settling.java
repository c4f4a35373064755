package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One run from a change of inputs to rest, with the simulator's gate delays. A slot counts as
 * changed whenever its formula does. So a glitch that clocks or clears a flip-flop for some values
 * is in the result for just those values.
 *
 * <p>Only <i>timed</i> logic, which a memory can feel while it moves, is followed from instant to
 * instant. For the rest it is enough to know when it may start to move.
 */
final class Settling extends Logic {
  /** The level of untimed logic that a change has reached. */
  private static final Bit MOVING = new Bit(-1, -1);

  private static final int MAX_EVALUATIONS = 2_000_000;
  private static final int EVALUATIONS_BETWEEN_TIME_CHECKS = 1 << 10;

  private record Change(int driver, Bit level) {}

  private final Network network;
  private final AtRest start;
  private final boolean[] timed;
  private final int horizon;
  private final Deadline deadline;
  private final @Nullable Bit[] levels;
  private final @Nullable Bit[] earlier;
  private final @Nullable Bit[] promises;
  private final int[] changedAt;
  private final boolean[] isAwake;
  private final Ints[] awake = {new Ints(), new Ints(), new Ints()};
  private final NavigableMap<Integer, List<Change>> due = new TreeMap<>();
  private final Ints readTooEarly = new Ints();

  /** With long paths, untimed logic is followed each time that it may move, to count the steps. */
  private final boolean countsEveryStep;

  private boolean poweringOn;
  private boolean movedUntimed;
  private int restless = Aig.FALSE;
  private int now;
  private int evaluations;

  Settling(Network network, AtRest start, boolean[] timed, int horizon, Deadline deadline) {
    super(start.aig, start.memories);
    this.horizon = horizon;
    this.network = network;
    this.start = start;
    this.timed = timed;
    countsEveryStep = 2 * network.longestPath >= network.stepLimit;
    this.deadline = deadline;
    levels = new Bit[network.sourceOf.length];
    earlier = new Bit[levels.length];
    promises = new Bit[levels.length];
    changedAt = new int[levels.length];
    isAwake = new boolean[timed.length];
  }

  /** Starts from the levels at power-on, with every element about to run. All must be timed. */
  void powerOn() {
    poweringOn = true;
    for (int slot = 0; slot < levels.length; slot++) {
      levels[slot] = Bit.ofLevel(network.powerOnLevels[slot]);
      promises[slot] = levels[slot];
    }
    for (int element = 0; element < timed.length; element++) {
      wake(element);
    }
  }

  /**
   * Runs to rest. Returns the slots that a memory read while they moved untimed; if there are any,
   * the run is void, and must be repeated with their logic timed.
   */
  int[] run() {
    evaluateAwake();
    int steps = 1;
    for (; !due.isEmpty(); steps++) {
      if (steps >= network.stepLimit) {
        throw new NotCompilable(
            "a loop may oscillate, a memory part clock or clear itself, or the file's limit of steps be passed");
      }
      Map.Entry<Integer, List<Change>> next = due.pollFirstEntry();
      now = next.getKey();
      next.getValue().forEach(change -> store(change.driver, change.level));
      evaluateAwake();
    }
    if (movedUntimed && !countsEveryStep && now + network.longestPath >= network.stepLimit) {
      throw new NotCompilable("its longest path may pass the file's limit of steps");
    }
    return readTooEarly.toArray();
  }

  AtRest end() {
    @Nullable Bit[] held = new Bit[levels.length];
    for (int slot = 0; slot < held.length; slot++) {
      held[slot] = network.sourceOf[slot] == Network.NONE ? level(slot) : null;
    }
    return new AtRest(aig, memories, network, held);
  }

  /** Where a change was still due after the horizon. The end is void for those values. */
  int restless() {
    return restless;
  }

  @Override
  Bit get(int slot) {
    Bit level = level(slot);
    if (level.equals(MOVING)) {
      readTooEarly.add(slot);
      return Bit.LOW;
    }
    return level;
  }

  @Override
  Bit before(int slot) {
    if (poweringOn && now == 0) {
      return Bit.LOW;
    }
    Bit level = earlier[slot];
    return level != null && changedAt[slot] == now ? level : get(slot);
  }

  @Override
  Bit promised(int driver) {
    Bit level = promises[driver];
    return level != null ? level : start.get(driver);
  }

  @Override
  void drive(int driver, Bit level) {
    if (network.delays[driver] == 0) {
      store(driver, level);
    } else if (now + network.delays[driver] > horizon && !level.equals(MOVING)) {
      Bit last = promised(driver);
      restless =
          aig.any(
              restless,
              aig.xor(level.value(), last.value()),
              aig.xor(level.undefined(), last.undefined()));
    } else if (level.equals(MOVING)
        ? movesAnew(promises[driver])
        : !level.equals(promised(driver))) {
      promises[driver] = level;
      due.computeIfAbsent(now + network.delays[driver], unused -> new ArrayList<>())
          .add(new Change(driver, level));
    }
  }

  @Override
  void store(int slot, Bit level) {
    Bit old = level.equals(MOVING) ? levels[slot] : level(slot);
    if (level.equals(MOVING) ? movesAnew(old) : !level.equals(old)) {
      if (earlier[slot] == null || changedAt[slot] != now) {
        earlier[slot] = old;
        changedAt[slot] = now;
      }
      levels[slot] = level;
      for (int watcher : network.watchersOf[slot]) {
        wake(watcher);
      }
    }
  }

  private boolean movesAnew(@Nullable Bit old) {
    return countsEveryStep || !MOVING.equals(old);
  }

  private Bit level(int slot) {
    Bit level = levels[slot];
    return level != null ? level : start.get(slot);
  }

  private void wake(int element) {
    if (!isAwake[element]) {
      isAwake[element] = true;
      awake[network.elements.get(element).kind.ordinal()].add(element);
    }
  }

  private void evaluateAwake() {
    for (Ints elements : awake) {
      while (!elements.isEmpty()) {
        evaluate(elements.removeLast());
      }
    }
  }

  private void evaluate(int index) {
    isAwake[index] = false;
    Element element = network.elements.get(index);
    if (timed[index]) {
      element.behaviour.accept(this);
    } else {
      movedUntimed = true;
      for (int driver : element.drivers) {
        drive(driver, MOVING);
      }
    }
    if (++evaluations % EVALUATIONS_BETWEEN_TIME_CHECKS == 0) {
      deadline.check();
    }
    if (evaluations > MAX_EVALUATIONS) {
      throw new NotCompilable("too much of its logic may glitch into a clock or a latch");
    }
  }
}
