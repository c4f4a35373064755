package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.nodeOf;

import flyspot.verifier.internal.aig.Aig;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/**
 * Guesses that nodes are equal or opposite, which have survived every run so far. Each group
 * follows its first node, the leader. The group of node 0 is guessed to be constant.
 */
final class Candidates {
  /** Group and behaviour, in one number each. */
  private static final class Key {
    private final int group;
    private final long behaviour;

    Key(int group, long behaviour) {
      this.group = group;
      this.behaviour = behaviour;
    }

    @Override
    public int hashCode() {
      return Long.hashCode((behaviour + group) * 0x9E3779B97F4A7C15L);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.group == group && key.behaviour == behaviour;
    }
  }

  private final int[] leaders;
  private final int[] followers;
  private int followerCount;
  private int changes;

  /** At first, every node is guessed to keep the value that it has in the lowest of these runs. */
  Candidates(long[] values, int nodeCount) {
    leaders = new int[nodeCount];
    followers = new int[nodeCount];
    for (int node = 1; node < nodeCount; node++) {
      leaders[node] = (int) (values[node] & 1);
      followers[followerCount++] = node;
    }
  }

  /** The guess that all latches stay 0, for a graph that has its inputs and latches first. */
  static Candidates ofLatches(Aig aig) {
    int variables = 1 + aig.inputCount() + aig.latchCount();
    Candidates candidates = new Candidates(new long[variables], variables);
    for (int i = 0; i < aig.inputCount(); i++) {
      candidates.drop(nodeOf(aig.input(i)));
    }
    return candidates;
  }

  /** The literal that the node is guessed to equal; its own if there is no guess. */
  int leaderOf(int node) {
    return leaders[node];
  }

  boolean follows(int node) {
    return nodeOf(leaders[node]) != node;
  }

  /** Grows with every guess that is given up. */
  int changes() {
    return changes;
  }

  void drop(int node) {
    leaders[node] = 2 * node;
    changes++;
  }

  /** Splits the groups by the values of 64 runs. */
  void refine(long[] values) {
    refine(literal -> Aig.valueOf(values, literal));
  }

  /** Splits the groups so that the literals of a group have the same behaviour. */
  void refine(IntToLongFunction behaviourOfLiteral) {
    Map<Key, Integer> newLeaders = new HashMap<>();
    int kept = 0;
    for (int i = 0; i < followerCount; i++) {
      int node = followers[i];
      int group = nodeOf(leaders[node]);
      int inversion = leaders[node] & 1;
      long behaviour = behaviourOfLiteral.applyAsLong(2 * node + inversion);
      if (group != node && behaviour != behaviourOfLiteral.applyAsLong(2 * group)) {
        Integer leader = newLeaders.putIfAbsent(new Key(group, behaviour), 2 * node + inversion);
        leaders[node] = leader == null ? 2 * node : leader ^ inversion;
        changes++;
      }
      if (follows(node)) {
        followers[kept++] = node;
      }
    }
    followerCount = kept;
  }
}
