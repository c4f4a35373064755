package flyspot.m68k.internal.blocks;

import flyspot.m68k.internal.core.Core;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * The class that {@link BlockFactory} copies for each block. The JIT compiler takes a copy's static
 * fields for constants, and through them the records of its instructions, so it folds every choice
 * of size, mode and register away.
 */
final class BlockTemplate extends Block {
  static final int CAPACITY = 8;

  private static final List<Step> STEPS = BlockFactory.stepsOf(MethodHandles.lookup());
  private static final int LENGTH = STEPS.size();
  private static final Step STEP_0 = step(0);
  private static final Step STEP_1 = step(1);
  private static final Step STEP_2 = step(2);
  private static final Step STEP_3 = step(3);
  private static final Step STEP_4 = step(4);
  private static final Step STEP_5 = step(5);
  private static final Step STEP_6 = step(6);
  private static final Step STEP_7 = step(7);

  private static Step step(int index) {
    return STEPS.get(Math.min(index, LENGTH - 1));
  }

  @Override
  boolean run(Core core) {
    return STEP_0.run(core)
        && (LENGTH <= 1 || STEP_1.run(core))
        && (LENGTH <= 2 || STEP_2.run(core))
        && (LENGTH <= 3 || STEP_3.run(core))
        && (LENGTH <= 4 || STEP_4.run(core))
        && (LENGTH <= 5 || STEP_5.run(core))
        && (LENGTH <= 6 || STEP_6.run(core))
        && (LENGTH <= 7 || STEP_7.run(core));
  }
}
