package flyspot.verifier.internal.wiring;

import java.util.Arrays;

/** Numbers from 0 that are joined into groups. */
final class UnionFind {
  private int[] parents = new int[64];
  private int size;

  /** Adds numbers, each in a group of its own, and returns the first. */
  int add(int count) {
    if (size + count > parents.length) {
      parents = Arrays.copyOf(parents, 2 * (size + count));
    }
    for (int i = 0; i < count; i++) {
      parents[size + i] = size + i;
    }
    size += count;
    return size - count;
  }

  int size() {
    return size;
  }

  /** The number that stands for a member's group. */
  int find(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  void join(int a, int b) {
    parents[find(a)] = find(b);
  }
}
