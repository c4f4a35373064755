package flyspot.recognizers.figures.internal.paper;

import java.util.function.IntPredicate;

/** The order in which sets of waiting elements are tried as a figure (section 4.2 (4)). */
public enum CuttingOrder {
  /** High-speed partial pattern cutting: elements are dropped from both ends of the input order. */
  HPC {
    @Override
    int search(int count, int fresh, IntPredicate isFigure) {
      for (int size = count; size > 0; size--) {
        for (int first = Math.max(0, fresh - size + 1); first + size <= count; first++) {
          int set = ((1 << size) - 1) << first;
          if (isFigure.test(set)) {
            return set;
          }
        }
      }
      return 0;
    }
  },

  /** Every subset of the latest twelve elements, the larger first. */
  BRUTE {
    @Override
    int search(int count, int fresh, IntPredicate isFigure) {
      int skipped = Math.max(0, count - MOST_BRUTE_ELEMENTS);
      int used = count - skipped;
      for (int size = used; size > 0; size--) {
        for (int set = (1 << size) - 1; set < 1 << used; set = nextOfSameSize(set)) {
          if (set << skipped >> fresh != 0 && isFigure.test(set << skipped)) {
            return set << skipped;
          }
        }
      }
      return 0;
    }
  };

  private static final int MOST_BRUTE_ELEMENTS = 12;

  /**
   * The first set that is a figure, a bit for each element, or 0. A set with no element from {@code
   * fresh} on has failed before, and is not tried again.
   */
  abstract int search(int count, int fresh, IntPredicate isFigure);

  int mostTries(int count) {
    return this == BRUTE ? 1 << Math.min(count, MOST_BRUTE_ELEMENTS) : count * (count + 1) / 2;
  }

  private static int nextOfSameSize(int set) {
    int lowest = set & -set;
    int carried = set + lowest;
    return carried | (((set ^ carried) >> 2) / lowest);
  }
}
