package flyspot.verifier.internal.aig;

import flyspot.verifier.internal.LimitReached;
import java.util.Arrays;

/**
 * An and-inverter graph. A signal is a <i>literal</i>: twice the number of its node, plus one if it
 * is inverted. Node 0 is the constant 0, and a gate comes after its operands. Every latch starts at
 * 0. Asking twice for the same gate gives the same node, so equal structures merge by themselves.
 */
public final class Aig {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** With its table, a graph of this size takes 32 MB. */
  public static final int MAX_NODES = 1 << 21;

  private static final int NO_OPERAND = -1;

  private final Ints inputs = new Ints();
  private final Ints latches = new Ints();
  private final Ints nexts = new Ints();
  private final Ints outputs = new Ints();
  private int[] lefts = new int[64];

  /** For a latch, its place in the list of latches. */
  private int[] rights = new int[64];

  private int[] table = new int[128];
  private int size;

  public Aig() {
    addNode(NO_OPERAND, NO_OPERAND);
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public static int constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static int nodeOf(int literal) {
    return literal >> 1;
  }

  public static boolean isInverted(int literal) {
    return (literal & 1) == 1;
  }

  /** What a literal becomes when each node is replaced by the literal that the map gives. */
  public static int mapped(int[] map, int literal) {
    return map[literal >> 1] ^ (literal & 1);
  }

  /** A literal's value in 64 runs at once, given those of the nodes. */
  public static long valueOf(long[] values, int literal) {
    return values[literal >> 1] ^ -(long) (literal & 1);
  }

  public int addInput() {
    inputs.add(2 * addNode(NO_OPERAND, NO_OPERAND));
    return inputs.last();
  }

  public int[] addInputs(int count) {
    int[] added = new int[count];
    Arrays.setAll(added, unused -> addInput());
    return added;
  }

  /** A bit of state. One that starts at 1 is a latch with an inverter on either side. */
  public int addLatch(boolean startsHigh) {
    latches.add(2 * addNode(NO_OPERAND, latches.size()));
    nexts.add(latches.last());
    return latches.last() ^ constant(startsHigh);
  }

  /** Says what a bit of state, as {@link #addLatch} gave it, takes at the end of each step. */
  public void setNext(int latch, int next) {
    nexts.set(rights[nodeOf(latch)], next ^ (latch & 1));
  }

  public void addOutput(int literal) {
    outputs.add(literal);
  }

  public int size() {
    return size;
  }

  public int gateCount() {
    return size - 1 - inputs.size() - latches.size();
  }

  public int inputCount() {
    return inputs.size();
  }

  public int input(int index) {
    return inputs.get(index);
  }

  public int latchCount() {
    return latches.size();
  }

  public int latch(int index) {
    return latches.get(index);
  }

  public int next(int index) {
    return nexts.get(index);
  }

  public int[] outputs() {
    return outputs.toArray();
  }

  public boolean isGate(int node) {
    return lefts[node] != NO_OPERAND;
  }

  /** The node's place among the latches, or -1 if it is none. */
  public int latchIndex(int node) {
    return isGate(node) ? -1 : rights[node];
  }

  public int left(int node) {
    return lefts[node];
  }

  public int right(int node) {
    return rights[node];
  }

  public int and(int a, int b) {
    if (a > b) {
      return and(b, a);
    }
    if (a == FALSE || a == not(b)) {
      return FALSE;
    }
    if (a == TRUE || a == b) {
      return b;
    }
    int simpler = absorbed(b, a);
    simpler = simpler >= 0 ? simpler : absorbed(a, b);
    simpler = simpler >= 0 ? simpler : resolved(a, b);
    return simpler >= 0 ? simpler : gate(a, b);
  }

  public int or(int a, int b) {
    return not(and(not(a), not(b)));
  }

  public int xor(int a, int b) {
    int x = Math.min(a, b) & ~1;
    int y = Math.max(a, b) & ~1;
    return and(not(and(x, y)), or(x, y)) ^ ((a ^ b) & 1);
  }

  public int same(int a, int b) {
    return not(xor(a, b));
  }

  /** {@code condition ? then : otherwise}. */
  public int choose(int condition, int then, int otherwise) {
    if (isInverted(condition)) {
      return choose(not(condition), otherwise, then);
    }
    int high = given(then, condition);
    int low = given(otherwise, not(condition));
    if (high == low) {
      return high;
    }
    if (high == not(low)) {
      return xor(condition, low);
    }
    int inversion = high & 1;
    return or(and(condition, high ^ inversion), and(not(condition), low ^ inversion)) ^ inversion;
  }

  public int all(int... literals) {
    return all(literals, 0, literals.length);
  }

  public int any(int... literals) {
    int[] inverted = new int[literals.length];
    Arrays.setAll(inverted, i -> not(literals[i]));
    return not(all(inverted));
  }

  /** The operands s, t and e of a node that is {@code !(s ? t : e)}; otherwise empty. */
  public int[] asChoice(int node) {
    if (isGate(node) && isInvertedGate(lefts[node]) && isInvertedGate(rights[node])) {
      int x = nodeOf(lefts[node]);
      int y = nodeOf(rights[node]);
      for (int pairing = 0; pairing < 4; pairing++) {
        int select = pairing < 2 ? lefts[x] : rights[x];
        int opposite = pairing % 2 == 0 ? lefts[y] : rights[y];
        if (select == not(opposite)) {
          return new int[] {select, lefts[x] ^ rights[x] ^ select, lefts[y] ^ rights[y] ^ opposite};
        }
      }
    }
    return new int[0];
  }

  /** Works out the gates in 64 runs at once, from the values of the inputs and latches. */
  public void evaluate(long[] values) {
    for (int node = 1; node < size; node++) {
      if (lefts[node] != NO_OPERAND) {
        values[node] = valueOf(values, lefts[node]) & valueOf(values, rights[node]);
      }
    }
  }

  /** After {@link #evaluate}, gives the latches their next values. */
  public void advance(long[] values) {
    long[] next = new long[latches.size()];
    for (int i = 0; i < next.length; i++) {
      next[i] = valueOf(values, nexts.get(i));
    }
    for (int i = 0; i < next.length; i++) {
      values[nodeOf(latches.get(i))] = next[i];
    }
  }

  /** Builds this graph's gates in another, on these inputs and state. Returns the map of nodes. */
  public int[] copyInto(Aig target, int[] inputLiterals, int[] state) {
    int[] map = mapOfVariables(inputLiterals, state);
    for (int node = 1; node < size; node++) {
      if (isGate(node)) {
        map[node] = target.and(mapped(map, lefts[node]), mapped(map, rights[node]));
      }
    }
    return map;
  }

  /** A map of nodes in which only the inputs and latches are filled in. */
  public int[] mapOfVariables(int[] inputLiterals, int[] state) {
    int[] map = new int[size];
    for (int i = 0; i < inputLiterals.length; i++) {
      map[nodeOf(inputs.get(i))] = inputLiterals[i];
    }
    for (int i = 0; i < state.length; i++) {
      map[nodeOf(latches.get(i))] = state[i];
    }
    return map;
  }

  /** The next state in a copy. */
  public int[] nextState(int[] map) {
    int[] state = new int[latches.size()];
    Arrays.setAll(state, i -> mapped(map, nexts.get(i)));
    return state;
  }

  /** The outputs in a copy. */
  public int[] outputs(int[] map) {
    int[] copied = new int[outputs.size()];
    Arrays.setAll(copied, i -> mapped(map, outputs.get(i)));
    return copied;
  }

  private int all(int[] literals, int from, int to) {
    if (to - from <= 1) {
      return from == to ? TRUE : literals[from];
    }
    int middle = (from + to) / 2;
    return and(all(literals, from, middle), all(literals, middle, to));
  }

  /** A literal that equals this one wherever the fact holds. */
  private int given(int literal, int fact) {
    if (nodeOf(literal) == nodeOf(fact) && fact > TRUE) {
      return constant(literal == fact);
    }
    int[] choice = asChoice(nodeOf(literal));
    if (choice.length > 0 && nodeOf(choice[0]) == nodeOf(fact)) {
      return choice[choice[0] == fact ? 1 : 2] ^ not(literal & 1);
    }
    return literal;
  }

  private boolean isInvertedGate(int literal) {
    return isInverted(literal) && isGate(nodeOf(literal));
  }

  /** The AND of a gate with a literal that settles one of its operands, or -1. */
  private int absorbed(int gate, int other) {
    if (!isGate(nodeOf(gate))) {
      return -1;
    }
    int x = lefts[nodeOf(gate)];
    int y = rights[nodeOf(gate)];
    if (implies(other, not(x)) || implies(other, not(y))) {
      return isInverted(gate) ? other : FALSE;
    }
    if (other == x || other == y) {
      return isInverted(gate) ? and(other, not(x ^ y ^ other)) : gate;
    }
    return -1;
  }

  private boolean implies(int a, int b) {
    return a == b
        || (!isInverted(a) && isGate(a >> 1) && (lefts[a >> 1] == b || rights[a >> 1] == b));
  }

  /** {@code !(x & y) & !(x & !y)} is {@code !x}. Otherwise -1. */
  private int resolved(int a, int b) {
    if (isInvertedGate(a) && isInvertedGate(b)) {
      int x = nodeOf(a);
      int y = nodeOf(b);
      if (lefts[x] == lefts[y] && rights[x] == not(rights[y])) {
        return not(lefts[x]);
      }
      if (rights[x] == rights[y] && lefts[x] == not(lefts[y])) {
        return not(rights[x]);
      }
    }
    return -1;
  }

  private int gate(int a, int b) {
    int place = placeOf(a, b);
    if (table[place] != 0) {
      return 2 * table[place];
    }
    int node = addNode(a, b);
    table[placeOf(a, b)] = node;
    return 2 * node;
  }

  private int placeOf(int a, int b) {
    long hash = ((long) a << Integer.SIZE | b) * 0x9E3779B97F4A7C15L;
    int place = (int) (hash >>> 40);
    while (true) {
      place &= table.length - 1;
      int node = table[place];
      if (node == 0 || (lefts[node] == a && rights[node] == b)) {
        return place;
      }
      place++;
    }
  }

  private int addNode(int left, int right) {
    if (size == lefts.length) {
      grow();
    }
    lefts[size] = left;
    rights[size] = right;
    return size++;
  }

  private void grow() {
    if (size == MAX_NODES) {
      throw new LimitReached(MAX_NODES + " gates");
    }
    lefts = Arrays.copyOf(lefts, 2 * size);
    rights = Arrays.copyOf(rights, 2 * size);
    table = new int[4 * size];
    for (int node = 1; node < size; node++) {
      if (isGate(node)) {
        table[placeOf(lefts[node], rights[node])] = node;
      }
    }
  }
}
