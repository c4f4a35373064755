package flyspot.m68k.internal.blocks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.m68k.internal.blocks.Block.Step;
import flyspot.m68k.internal.core.Core;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Dispatchers that use blocks when a test wants them to. */
public final class Dispatchers {
  private Dispatchers() {}

  public static Dispatcher interpreter() {
    return hotAfter(Integer.MAX_VALUE);
  }

  public static Dispatcher hotAfter(int visits) {
    return new Dispatcher(visits);
  }

  /** Whether the caller was reached from an instruction in a block. */
  public static boolean isInBlock() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(f -> f.getClassName().equals(Step.class.getName())));
  }

  /** Runs single instructions as blocks, and counts them. */
  public static final class Forced {
    private final Dispatcher dispatcher = interpreter();
    private final Map<Integer, Block> blocks = new HashMap<>();
    private int runs;

    /** Lends out a dispatcher that has a block of one opcode at a program counter. */
    public void withBlock(int pc, int opcode, Consumer<Dispatcher> use) {
      dispatcher.install(pc, blocks.computeIfAbsent(opcode, this::blockThatMustRun));
      use.accept(dispatcher);
      dispatcher.install(pc, null);
    }

    /** Lets the blocks' classes be unloaded. */
    public void forgetBlocks() {
      blocks.clear();
    }

    public int runs() {
      return runs;
    }

    private Block blockThatMustRun(int opcode) {
      Block block = BlockFactory.create(List.of(new Step(opcode)));
      return new Block() {
        @Override
        boolean run(Core core) {
          runs++;
          assertTrue(block.run(core));
          return true;
        }
      };
    }
  }
}
