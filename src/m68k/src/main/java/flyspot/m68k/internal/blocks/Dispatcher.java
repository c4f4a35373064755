package flyspot.m68k.internal.blocks;

import flyspot.m68k.internal.blocks.Block.Step;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.instructions.Decoder;
import java.util.ArrayList;
import java.util.List;

/** Runs instructions one by one, and as a {@link Block} from any address that it meets often. */
public final class Dispatcher {
  /**
   * Serves all processors, so that a new one finds the code warm. Neither sharing nor a race can
   * change a result, because every block is right for every program.
   */
  public static final Dispatcher SHARED = new Dispatcher(10_000);

  /** One for each word of 512 KB; higher addresses share them. */
  private static final int SLOTS = 1 << 18;

  /** A block gives way only after this many more misses, lest two hot addresses take turns. */
  private static final int REPLACEMENT_MISSES = 1_000_000;

  /**
   * Compiling a block costs as much as interpreting it some hundred thousand times. The first ones
   * are made early all the same, for the inner loops; the long tail of a program must earn its own.
   */
  private static final int EARLY_BLOCKS = 128;

  private static final int LATE_FACTOR = 50;

  private final Block[] blocks = new Block[SLOTS];
  private final int[] visits = new int[SLOTS];
  private final int earlyVisits;
  private int blocksMade;

  Dispatcher(int earlyVisits) {
    this.earlyVisits = earlyVisits;
  }

  /** Runs until the core's deadline. */
  public void run(Core core) {
    while (core.clock < core.deadline) {
      Block block = blocks[slot(core.pc)];
      long start = core.clock;
      if (block == null || (!block.run(core) && core.clock == start)) {
        interpret(core);
      }
    }
  }

  private void interpret(Core core) {
    int hotVisits = blocksMade < EARLY_BLOCKS ? earlyVisits : earlyVisits * LATE_FACTOR;
    if (++visits[slot(core.pc)] < hotVisits) {
      executeOne(core);
    } else {
      recordBlock(core);
    }
  }

  private static void executeOne(Core core) {
    int opcode = core.ir;
    core.beginInstruction(opcode);
    Decoder.instruction(opcode).execute(core);
  }

  /** Follows the program until it comes to the start of a block, and keeps the way that it took. */
  private void recordBlock(Core core) {
    int start = core.pc;
    long deadline = core.deadline;
    visits[slot(start)] = 0;
    List<Step> steps = new ArrayList<>();
    do {
      if (core.clock >= deadline) {
        return;
      }
      steps.add(new Step(core.ir));
      executeOne(core);
    } while (steps.size() < BlockTemplate.CAPACITY
        && core.deadline == deadline
        && core.pc != start
        && blocks[slot(core.pc)] == null);
    install(start, BlockFactory.create(steps));
    blocksMade++;
  }

  void install(int pc, Block block) {
    blocks[slot(pc)] = block;
    visits[slot(pc)] = -REPLACEMENT_MISSES;
  }

  private static int slot(int pc) {
    return pc >> 1 & (SLOTS - 1);
  }
}
