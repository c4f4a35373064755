package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.cells.Word;
import org.jspecify.annotations.Nullable;

/**
 * Where the bits of a word lie among the levels. The levels of 64 slots take two longs, one for
 * their values and the next for those that are undefined, so a bus is mostly read in one go.
 */
final class Span {
  static final int VALUE = 0;
  static final int UNDEFINED = 1;

  /** The place of the values of one run of neighbouring slots. */
  final int index;

  final int shift;
  final long mask;

  /** The word's bit at which the run starts. */
  final int offset;

  final @Nullable Span next;

  private Span(int firstSlot, int count, int offset, @Nullable Span next) {
    index = 2 * (firstSlot / Long.SIZE);
    shift = firstSlot % Long.SIZE;
    mask = Word.mask(count);
    this.offset = offset;
    this.next = next;
  }

  static Span of(int... slots) {
    Span span = null;
    int end = slots.length;
    for (int bit = end - 1; bit >= 0; bit--) {
      if (bit == 0 || slots[bit] != slots[bit - 1] + 1 || slots[bit] % Long.SIZE == 0) {
        span = new Span(slots[bit], end - bit, bit, span);
        end = bit;
      }
    }
    return span == null ? new Span(0, 0, 0, null) : span;
  }

  static long[] packed(byte[] levels) {
    long[] packed = new long[2 * (levels.length / Long.SIZE + 1)];
    for (int slot = 0; slot < levels.length; slot++) {
      packed[2 * (slot / Long.SIZE) + VALUE] |= (levels[slot] & 1L) << slot;
      packed[2 * (slot / Long.SIZE) + UNDEFINED] |= (long) (levels[slot] >> 1) << slot;
    }
    return packed;
  }

  static int levelOf(long[] levels, int slot) {
    int index = 2 * (slot / Long.SIZE);
    return (int)
        ((levels[index + VALUE] >>> slot & 1) | (levels[index + UNDEFINED] >>> slot & 1) << 1);
  }

  long read(long[] levels, int plane) {
    long word = (levels[index + plane] >>> shift & mask) << offset;
    for (Span run = next; run != null; run = run.next) {
      word |= (levels[run.index + plane] >>> run.shift & run.mask) << run.offset;
    }
    return word;
  }

  /** Returns the bits that changed. */
  long write(long[] levels, long value, long undefined) {
    long changed = 0;
    for (Span run = this; run != null; run = run.next) {
      long flipped = (levels[run.index + VALUE] >>> run.shift ^ value >>> run.offset) & run.mask;
      long toggled =
          (levels[run.index + UNDEFINED] >>> run.shift ^ undefined >>> run.offset) & run.mask;
      levels[run.index + VALUE] ^= flipped << run.shift;
      levels[run.index + UNDEFINED] ^= toggled << run.shift;
      changed |= (flipped | toggled) << run.offset;
    }
    return changed;
  }
}
