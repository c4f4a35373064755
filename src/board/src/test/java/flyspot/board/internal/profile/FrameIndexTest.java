package flyspot.board.internal.profile;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.MemoryMap;
import flyspot.board.internal.loaders.SymbolTable;
import org.junit.jupiter.api.Test;

class FrameIndexTest {
  private final CallTree.Node function = new CallTree(SymbolTable.NONE).root();
  private final FrameIndex index = new FrameIndex();

  /** As from a handler that resets its stack pointer, now and then to another place, and traps. */
  @Test
  void deadChainsAreLetGo() {
    for (int chain = 0; chain < 40; chain++) {
      addChain(MemoryMap.RAM_END - 8 * chain, 30_000);
      assertTrue(index.heldFrames() <= 3 * Frame.MOST);
    }
  }

  @Test
  void aWaitingTaskOutlivesAnyNumberOfCalls() {
    Frame waiting = addChain(MemoryMap.RAM + 0x1000, 5);
    for (int calls = 0; calls < 4 * Frame.MOST; calls += 4) {
      addChain(MemoryMap.RAM_END, 4);
    }
    assertSame(waiting, index.returningWith(MemoryMap.RAM + 0x1000));
  }

  private Frame addChain(int stackPointer, int length) {
    Frame top = new Frame(function, stackPointer);
    for (int i = 0; i < length; i++) {
      top = new Frame(function, top, stackPointer, 0, true);
      index.add(top);
    }
    return top;
  }
}
