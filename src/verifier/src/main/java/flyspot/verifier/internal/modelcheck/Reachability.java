package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.isInverted;
import static flyspot.verifier.internal.aig.Aig.nodeOf;
import static flyspot.verifier.internal.aig.Aig.not;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Ints;
import flyspot.verifier.internal.aig.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Property-directed reachability (Bradley's IC3, in the form of Eén, Mishchenko and Brayton).
 *
 * <p>A <i>cube</i> is a set of states: sorted literals of latches that are all 1. Frame k lists
 * cubes that cannot be reached in k steps. Every state with a high output is traced backwards,
 * until it meets the start or is blocked by a new cube. Once two frames are alike, they hold for
 * ever.
 */
final class Reachability {
  private static final int QUESTIONS_BEFORE_CLEARING = 400;
  private static final int MAX_FRAMES = 400;

  /** States that lead to a high output: by these inputs into the successor's cube, or at once. */
  private record Suspect(
      List<Integer> cube, int frame, BitSet inputs, @Nullable Suspect successor, int order) {}

  private final Aig aig;
  private final int bad;
  private final Effort effort;
  private final Progress progress;
  private final List<Frame> frames = new ArrayList<>();

  /** By latch, how often it was in a learnt cube. The rarest are the first to be left out. */
  private final int[] uses;

  private int suspects;

  private Reachability(Aig graph, Effort effort, Progress progress) {
    aig = Cones.of(graph, graph.outputs());
    bad = aig.any(aig.outputs());
    this.effort = effort;
    this.progress = progress;
    uses = new int[aig.size()];
  }

  /** Goes on until it has a proof or a witness, or the effort is spent. */
  static void run(Aig aig, Effort effort, Progress progress) {
    new Reachability(aig, effort, progress).run();
  }

  private void run() {
    frames.add(new Frame(0));
    for (int last = 0; last < MAX_FRAMES && !progress.areComplete(); last++) {
      while (frames.get(last).sat().isPossible(bad)) {
        if (!block(suspect(last, new int[] {bad}, null))) {
          return;
        }
      }
      progress.clear(last + 1);
      frames.add(new Frame(last + 1));
      pushForward();
    }
  }

  /** False if the suspect turned out to be reachable. */
  private boolean block(Suspect first) {
    Queue<Suspect> open =
        new PriorityQueue<>(
            Comparator.comparingInt(Suspect::frame).thenComparingInt(suspect -> -suspect.order));
    open.add(first);
    while (!open.isEmpty()) {
      Suspect suspect = open.remove();
      int[] cube = suspect.cube.stream().mapToInt(literal -> literal).toArray();
      if (holdsStart(cube)) {
        progress.found(witnessFrom(suspect));
        return false;
      }
      int frame = suspect.frame;
      if (!isBlocked(cube, frame)) {
        if (canEnter(cube, frame)) {
          open.add(suspect(frame - 1, nextOf(cube), suspect));
          open.add(suspect);
          continue;
        }
        frame = learn(widened(blamed(cube, frame), frame), frame);
      }
      // Trying again further out finds long witnesses early, but never a shorter one.
      if (frame + 1 < frames.size() && progress.best().isEmpty()) {
        open.add(
            new Suspect(suspect.cube, frame + 1, suspect.inputs, suspect.successor, suspects++));
      }
    }
    return true;
  }

  /** Blocks the cube in as late a frame as can be, and returns that. */
  private int learn(int[] cube, int first) {
    int frame = first;
    while (frame + 1 < frames.size() && !canEnter(cube, frame + 1)) {
      frame++;
    }
    for (int i = 1; i <= frame; i++) {
      effort.simulated(8L * frames.get(i).cubes.size());
      frames.get(i).cubes.removeIf(other -> covers(cube, other));
      frames.get(i).sat.require(Words.not(cube));
    }
    frames.get(frame).cubes.add(cube);
    Arrays.stream(cube).forEach(literal -> uses[nodeOf(literal)]++);
    return frame;
  }

  /** Leaves out every literal without which the cube still cannot be entered. */
  private int[] widened(int[] blocked, int frame) {
    int[] cube = blocked;
    Comparator<Integer> rarestFirst = Comparator.comparingInt(literal -> uses[nodeOf(literal)]);
    for (int literal : IntStream.of(blocked).boxed().sorted(rarestFirst).toList()) {
      int[] wider = IntStream.of(cube).filter(other -> other != literal).toArray();
      if (wider.length < cube.length && !holdsStart(wider) && !canEnter(wider, frame)) {
        cube = blamed(wider, frame);
      }
    }
    return cube;
  }

  private void pushForward() {
    for (int i = 1; i + 1 < frames.size(); i++) {
      Frame later = frames.get(i + 1);
      for (int[] cube : List.copyOf(frames.get(i).cubes)) {
        if (!frames.get(i).sat().isPossible(nextOf(cube))) {
          frames.get(i).cubes.remove(cube);
          later.cubes.removeIf(other -> covers(cube, other));
          later.cubes.add(cube);
          later.sat.require(Words.not(cube));
        }
      }
      if (frames.get(i).cubes.isEmpty()) {
        certify(cubesFrom(i));
        progress.neverHigh();
        return;
      }
    }
  }

  /** Checks the invariant with a fresh solver, so that no slip above can pass for a proof. */
  private void certify(List<int[]> unreachable) {
    Sat sat = new Sat(aig, effort);
    unreachable.forEach(cube -> sat.require(Words.not(cube)));
    if (sat.isPossible(bad)
        || unreachable.stream().anyMatch(c -> holdsStart(c) || sat.isPossible(nextOf(c)))) {
      throw new IllegalStateException("the invariant does not hold");
    }
  }

  /** Whether a state outside the cube, in the frame before, leads into it. */
  private boolean canEnter(int[] cube, int frame) {
    return frames.get(frame - 1).sat().isPossibleWith(Words.not(cube), nextOf(cube));
  }

  /** After {@link #canEnter} said no: the literals that made it so, and one against the start. */
  private int[] blamed(int[] cube, int frame) {
    Sat sat = frames.get(frame - 1).sat;
    int[] core = IntStream.of(cube).filter(literal -> sat.isBlamed(nextOf(literal))).toArray();
    if (!holdsStart(core)) {
      return core;
    }
    IntStream high = IntStream.of(cube).filter(literal -> !isInverted(literal)).limit(1);
    return IntStream.concat(IntStream.of(core), high).sorted().toArray();
  }

  /** The solver's answer, with only those latches that are needed to make the targets 1. */
  private Suspect suspect(int frame, int[] targets, @Nullable Suspect successor) {
    Sat sat = frames.get(frame).sat;
    long[] values = new long[aig.size()];
    BitSet inputs = new BitSet();
    for (int node = 1; node <= aig.inputCount() + aig.latchCount(); node++) {
      values[node] = sat.value(2 * node) ? -1 : 0;
    }
    IntStream.range(0, aig.inputCount()).filter(i -> sat.value(aig.input(i))).forEach(inputs::set);
    aig.evaluate(values);
    boolean[] needed = reasons(targets, values);
    List<Integer> cube = new ArrayList<>();
    for (int i = 0; i < aig.latchCount(); i++) {
      if (needed[nodeOf(aig.latch(i))]) {
        cube.add(sat.value(aig.latch(i)) ? aig.latch(i) : not(aig.latch(i)));
      }
    }
    effort.simulated(4L * aig.size());
    return new Suspect(cube, frame, inputs, successor, suspects++);
  }

  /** Both operands are reasons for a gate at 1, but one operand at 0 is enough for a gate at 0. */
  private boolean[] reasons(int[] targets, long[] values) {
    int[] cost = new int[aig.size()];
    for (int node = 1; node < aig.size(); node++) {
      if (!aig.isGate(node)) {
        cost[node] = aig.latchIndex(node) < 0 ? 0 : 1;
      } else if (values[node] != 0) {
        cost[node] =
            Math.min(aig.size(), cost[nodeOf(aig.left(node))] + cost[nodeOf(aig.right(node))]);
      } else {
        cost[node] = cost[cheaperZero(node, values, cost)];
      }
    }
    boolean[] needed = new boolean[aig.size()];
    Ints open = new Ints();
    IntStream.of(targets).forEach(target -> open.add(nodeOf(target)));
    while (!open.isEmpty()) {
      int node = open.removeLast();
      if (!needed[node] && aig.isGate(node)) {
        if (values[node] != 0) {
          open.add(nodeOf(aig.left(node)));
          open.add(nodeOf(aig.right(node)));
        } else {
          open.add(cheaperZero(node, values, cost));
        }
      }
      needed[node] = true;
    }
    return needed;
  }

  private int cheaperZero(int gate, long[] values, int[] cost) {
    int left = aig.left(gate);
    int right = aig.right(gate);
    boolean takesLeft =
        Aig.valueOf(values, left) == 0
            && (Aig.valueOf(values, right) != 0 || cost[nodeOf(left)] <= cost[nodeOf(right)]);
    return nodeOf(takesLeft ? left : right);
  }

  private static Witness witnessFrom(Suspect first) {
    List<BitSet> steps = new ArrayList<>();
    for (Suspect suspect = first; suspect != null; suspect = suspect.successor) {
      steps.add(suspect.inputs);
    }
    return new Witness(steps);
  }

  private boolean isBlocked(int[] cube, int frame) {
    List<int[]> known = cubesFrom(frame);
    effort.simulated(8L * known.size());
    return known.stream().anyMatch(other -> covers(other, cube));
  }

  private List<int[]> cubesFrom(int frame) {
    List<int[]> cubes = new ArrayList<>();
    frames.subList(frame, frames.size()).forEach(later -> cubes.addAll(later.cubes));
    return cubes;
  }

  private static boolean holdsStart(int[] cube) {
    return IntStream.of(cube).allMatch(Aig::isInverted);
  }

  /** Whether every literal of the wide cube is in the narrow one. */
  private static boolean covers(int[] wide, int[] narrow) {
    int matched = 0;
    for (int i = 0; i < narrow.length && matched < wide.length; i++) {
      matched += narrow[i] == wide[matched] ? 1 : 0;
    }
    return matched == wide.length;
  }

  private int[] nextOf(int[] cube) {
    return Words.of(cube.length, i -> nextOf(cube[i]));
  }

  private int nextOf(int literal) {
    return aig.next(aig.latchIndex(nodeOf(literal))) ^ (literal & 1);
  }

  /** The cubes that are blocked up to this frame and no further, and a solver for its states. */
  private final class Frame {
    private final int number;
    private final List<int[]> cubes = new ArrayList<>();
    private final Sat sat = new Sat(aig, effort);
    private int questions;

    Frame(int number) {
      this.number = number;
    }

    /** The solver for one more question. */
    Sat sat() {
      if (questions++ % QUESTIONS_BEFORE_CLEARING == 0) {
        sat.clear();
        if (number == 0) {
          IntStream.range(0, aig.latchCount()).forEach(i -> sat.require(not(aig.latch(i))));
        } else {
          cubesFrom(number).forEach(cube -> sat.require(Words.not(cube)));
        }
      }
      if (frames.stream().mapToInt(frame -> frame.sat.variableCount()).sum() > Sat.MAX_VARIABLES) {
        throw effort.giveUp();
      }
      return sat;
    }
  }
}
