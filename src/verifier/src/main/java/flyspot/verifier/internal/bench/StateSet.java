package flyspot.verifier.internal.bench;

import java.util.Arrays;

/** Numbers states from 0 as they are first seen. A state is a fixed count of words. */
public final class StateSet {
  private long[] words = {};
  private int[] numbersPlusOne = new int[64];
  private int width;
  private int size;

  public int size() {
    return size;
  }

  long bytes() {
    return (long) Long.BYTES * words.length + (long) Integer.BYTES * numbersPlusOne.length;
  }

  /** The state's number, which is the former size if the state is new. */
  public int add(long... state) {
    width = state.length;
    int place = placeOf(state, 0);
    if (numbersPlusOne[place] != 0) {
      return numbersPlusOne[place] - 1;
    }
    if ((size + 1) * width > words.length) {
      words = Arrays.copyOf(words, (size + size / 2 + 4) * width);
    }
    System.arraycopy(state, 0, words, size * width, width);
    numbersPlusOne[place] = ++size;
    if (2 * size > numbersPlusOne.length) {
      numbersPlusOne = new int[2 * numbersPlusOne.length];
      for (int number = 0; number < size; number++) {
        numbersPlusOne[placeOf(words, number * width)] = number + 1;
      }
    }
    return size - 1;
  }

  public long[] get(int number) {
    return Arrays.copyOfRange(words, number * width, (number + 1) * width);
  }

  private int placeOf(long[] source, int start) {
    long hash = 0;
    for (int i = start; i < start + width; i++) {
      hash = (hash ^ hash >>> 29 ^ source[i]) * 0x9E3779B97F4A7C15L;
    }
    hash = (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L;
    int mask = numbersPlusOne.length - 1;
    int place = (int) (hash >>> 33) & mask;
    while (numbersPlusOne[place] != 0) {
      int at = (numbersPlusOne[place] - 1) * width;
      if (Arrays.equals(words, at, at + width, source, start, start + width)) {
        break;
      }
      place = (place + 1) & mask;
    }
    return place;
  }
}
