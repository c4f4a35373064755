package flyspot.board.internal.profile;

import flyspot.board.MemoryMap;
import flyspot.board.internal.memory.Addresses;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each stack pointer in RAM, the last frame that was to return with it. */
final class FrameIndex {
  private static final int PAGE_WORDS = 1024;

  /** Pages are made on demand, since stacks take little of the RAM. */
  private static final class Page {
    private final @Nullable Frame[] frames = new Frame[PAGE_WORDS];
  }

  private final @Nullable Page[] pages =
      new Page[(MemoryMap.RAM_END - MemoryMap.RAM) / (2 * PAGE_WORDS)];

  private int addedSinceCount;
  private int counts;

  void add(Frame frame) {
    // A program that never returns could leave a whole chain of dead frames at each stack pointer.
    if (++addedSinceCount == Frame.MOST) {
      addedSinceCount = 0;
      if (heldFrames() > 2 * Frame.MOST) {
        Arrays.fill(pages, null);
      }
    }
    if (Addresses.isRam(frame.callerStackPointer - 1L)) {
      int word = wordBelow(frame.callerStackPointer);
      Page page = pages[word / PAGE_WORDS];
      if (page == null) {
        page = new Page();
        pages[word / PAGE_WORDS] = page;
      }
      page.frames[word % PAGE_WORDS] = frame;
    }
  }

  @Nullable Frame returningWith(int stackPointer) {
    if (!Addresses.isRam(stackPointer - 1L)) {
      return null;
    }
    int word = wordBelow(stackPointer);
    Page page = pages[word / PAGE_WORDS];
    return page == null ? null : page.frames[word % PAGE_WORDS];
  }

  /** How many frames the index keeps from being collected, with their callers. */
  int heldFrames() {
    counts++;
    int held = 0;
    for (Page page : pages) {
      for (int i = 0; page != null && i < PAGE_WORDS; i++) {
        for (Frame at = page.frames[i]; at != null && at.countedIn != counts; at = at.caller) {
          at.countedIn = counts;
          held++;
        }
      }
    }
    return held;
  }

  private static int wordBelow(int stackPointer) {
    return (stackPointer - 1 - MemoryMap.RAM) / 2;
  }
}
