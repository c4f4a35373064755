package flyspot.board.internal.profile;

import flyspot.board.MemoryMap;
import org.jspecify.annotations.Nullable;

/** One call or exception. Frames outlive a switch of stacks, so they link to their callers. */
final class Frame {
  /** More return addresses than this do not fit the RAM, so the program has dropped its frames. */
  static final int MOST = (MemoryMap.RAM_END - MemoryMap.RAM) / 4;

  /** The frame that goes on when this one returns; none for the first function of a task. */
  final @Nullable Frame caller;

  /** The stack pointer with which the caller goes on. */
  final int callerStackPointer;

  /** The address of the call, or the one that an exception stacked. */
  final int callerAddress;

  final boolean handler;
  final int depth;

  /** A jump to another function changes it. */
  CallTree.Node function;

  /** The last of the index's counts that has met it. */
  int countedIn;

  /** The first function of a task, and where its stack begins. */
  Frame(CallTree.Node function, int stackPointer) {
    this(function, null, stackPointer, 0, false);
  }

  Frame(
      CallTree.Node function,
      @Nullable Frame caller,
      int callerStackPointer,
      int callerAddress,
      boolean handler) {
    this.function = function;
    this.caller = caller;
    this.callerStackPointer = callerStackPointer;
    this.callerAddress = callerAddress;
    this.handler = handler;
    depth = caller == null ? 0 : caller.depth + 1;
  }
}
