package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.cells.RomContents;
import java.util.Arrays;

/**
 * The contents of all RAMs, in all states met. A RAM's contents are a binary tree over its
 * addresses, and equal subtrees are kept once. So equal contents have one number, a state needs
 * only that number, and a RAM costs memory only for what was written.
 */
final class WordStore {
  /** The number of contents that are all zero, whatever their size. */
  static final int BLANK = 0;

  static final int NUMBER_BITS = 21;

  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** By number, a word or the numbers of two halves. */
  private long[] nodes = new long[16];

  private int[] table = new int[32];
  private int count = 1;

  long read(int contents, int addressBits, long address) {
    int node = contents;
    for (int bit = addressBits - 1; bit >= 0; bit--) {
      node = half(node, address >> bit & 1);
    }
    return nodes[node];
  }

  /** The number of the contents with one word changed. */
  int write(int contents, int addressBits, long address, long word) {
    if (addressBits == 0) {
      return numberOf(word);
    }
    long side = address >> (addressBits - 1) & 1;
    long changed = write(half(contents, side), addressBits - 1, address, word);
    long kept = half(contents, side ^ 1);
    return numberOf(side == 0 ? kept << Integer.SIZE | changed : changed << Integer.SIZE | kept);
  }

  /** The number of the contents that an image has from an address on. */
  int numberOf(RomContents image, int addressBits, long first) {
    if (addressBits == 0) {
      return numberOf(image.wordAt(first));
    }
    long half = 1L << (addressBits - 1);
    long low = numberOf(image, addressBits - 1, first);
    boolean isUniform = image.endOfRun(first) >= first + 2 * half;
    long high = isUniform ? low : numberOf(image, addressBits - 1, first + half);
    return numberOf(high << Integer.SIZE | low);
  }

  private int half(int node, long side) {
    return (int) (side == 0 ? nodes[node] : nodes[node] >>> Integer.SIZE);
  }

  private int numberOf(long node) {
    if (node == 0) {
      return BLANK;
    }
    if (count == nodes.length) {
      grow();
    }
    int place = placeOf(node);
    if (table[place] == BLANK) {
      nodes[count] = node;
      table[place] = count++;
    }
    return table[place];
  }

  private int placeOf(long node) {
    int place = (int) ((node * SPREAD) >>> Integer.SIZE) & (table.length - 1);
    while (table[place] != BLANK && nodes[table[place]] != node) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }

  private void grow() {
    if (count == 1 << NUMBER_BITS) {
      throw new LimitReached("memory for the contents of RAMs");
    }
    nodes = Arrays.copyOf(nodes, 2 * count);
    table = new int[4 * count];
    for (int number = 1; number < count; number++) {
      table[placeOf(nodes[number])] = number;
    }
  }
}
