package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.nodeOf;
import static flyspot.verifier.internal.aig.Aig.not;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Ints;
import java.util.Arrays;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.datastructures.MSClause;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;

/**
 * Asks LogicNG's MiniSat about the literals of a graph. A gate is turned into clauses only when a
 * question depends on it. The graph may grow meanwhile.
 */
final class Sat {
  /** As a limit on one question: only the effort as a whole limits it. */
  static final long PATIENT = Long.MAX_VALUE / 2;

  /** So many variables with their clauses take about 100 MB. */
  static final int MAX_VARIABLES = 120_000;

  private static final int STEPS_PER_VARIABLE = 6;
  private static final int UNLOADED = 0;

  /** Whether some values of the inputs make all the literals 1. */
  enum Answer {
    POSSIBLE,
    IMPOSSIBLE,
    UNKNOWN
  }

  private final Aig aig;
  private final Effort effort;
  private Solver solver = new Solver();

  /** By node, its literal in the solver. The solver's variable 0 is never used. */
  private int[] loaded = new int[0];

  Sat(Aig aig, Effort effort) {
    this.aig = aig;
    this.effort = effort;
  }

  int variableCount() {
    return solver.nVars();
  }

  /** Forgets all clauses, since those that a question does not need slow it down. */
  void clear() {
    solver = new Solver();
    Arrays.fill(loaded, UNLOADED);
  }

  /** From now on, at least one of these literals is 1. */
  void require(int... literals) {
    clause(loadAll(literals));
  }

  void requireEqual(int a, int b) {
    require(a, not(b));
    require(not(a), b);
  }

  Answer ask(long maxSteps, int... literals) {
    return solve(maxSteps, loadAll(literals));
  }

  boolean isPossible(int... literals) {
    return ask(PATIENT, literals) == Answer.POSSIBLE;
  }

  /** The same with a clause that holds for this question alone. */
  boolean isPossibleWith(int[] clause, int[] literals) {
    int active = newVariable();
    clause(with(not(active), loadAll(clause)));
    Answer answer = solve(PATIENT, with(active, loadAll(literals)));
    clause(not(active));
    return answer == Answer.POSSIBLE;
  }

  /** Whether the two literals can differ. If not, the solver remembers it. */
  Answer canDiffer(long maxSteps, int a, int b) {
    Answer answer = ask(maxSteps, a, not(b));
    if (answer == Answer.IMPOSSIBLE) {
      require(not(a), b);
      answer = ask(maxSteps, not(a), b);
    }
    if (answer == Answer.IMPOSSIBLE) {
      require(a, not(b));
    }
    return answer;
  }

  /** Whether the last answer had to give this input or latch a value. */
  boolean knows(int literal) {
    return nodeOf(literal) < loaded.length && loaded[nodeOf(literal)] != UNLOADED;
  }

  /** After POSSIBLE, the value of an input or latch; 0 if it did not matter. */
  boolean value(int variable) {
    return knows(variable) && solver.model().get(nodeOf(loaded[nodeOf(variable)]));
  }

  /** After IMPOSSIBLE, whether this literal of the question was among the reasons. */
  boolean isBlamed(int literal) {
    int denied = not(Aig.mapped(loaded, literal));
    LNGIntVector conflict = solver.conflict();
    for (int i = 0; i < conflict.size(); i++) {
      if (conflict.get(i) == denied) {
        return true;
      }
    }
    return false;
  }

  private Answer solve(long maxSteps, int[] assumptions) {
    long end = effort.spent() + maxSteps;
    SATHandler limiter =
        new SATHandler() {
          @Override
          public boolean detectedConflict() {
            effort.spend(solver.takeSteps());
            // A conflict with nothing decided is the answer itself, and must not be lost.
            return effort.spent() < end || solver.hasDecidedNothing();
          }
        };
    Tristate result = solver.solve(limiter, new LNGIntVector(assumptions));
    effort.spend(1 + solver.takeSteps());
    return switch (result) {
      case TRUE -> Answer.POSSIBLE;
      case FALSE -> Answer.IMPOSSIBLE;
      case UNDEF -> Answer.UNKNOWN;
    };
  }

  private static int[] with(int first, int[] rest) {
    int[] all = new int[rest.length + 1];
    all[0] = first;
    System.arraycopy(rest, 0, all, 1, rest.length);
    return all;
  }

  private int[] loadAll(int[] literals) {
    if (loaded.length < aig.size()) {
      loaded = Arrays.copyOf(loaded, 2 * aig.size());
    }
    int[] own = new int[literals.length];
    for (int i = 0; i < own.length; i++) {
      if (!knows(literals[i])) {
        load(nodeOf(literals[i]));
      }
      own[i] = Aig.mapped(loaded, literals[i]);
    }
    return own;
  }

  private void load(int root) {
    Ints open = new Ints();
    variableOf(2 * root, open);
    while (!open.isEmpty()) {
      int node = open.removeLast();
      int self = loaded[node];
      int[] choice = aig.asChoice(node);
      if (node == 0) {
        clause(not(self));
      } else if (choice.length > 0) {
        int select = variableOf(choice[0], open);
        int then = variableOf(choice[1], open);
        int otherwise = variableOf(choice[2], open);
        clause(not(select), not(then), not(self));
        clause(not(select), then, self);
        clause(select, not(otherwise), not(self));
        clause(select, otherwise, self);
        clause(not(then), not(otherwise), not(self));
        clause(then, otherwise, self);
      } else if (aig.isGate(node)) {
        int left = variableOf(aig.left(node), open);
        int right = variableOf(aig.right(node), open);
        clause(not(self), left);
        clause(not(self), right);
        clause(self, not(left), not(right));
      }
    }
  }

  private int variableOf(int literal, Ints open) {
    if (loaded[nodeOf(literal)] == UNLOADED) {
      loaded[nodeOf(literal)] = newVariable();
      open.add(nodeOf(literal));
    }
    return Aig.mapped(loaded, literal);
  }

  private int newVariable() {
    if (solver.nVars() >= MAX_VARIABLES) {
      throw effort.giveUp();
    }
    effort.spend(STEPS_PER_VARIABLE);
    return 2 * solver.newVar(true, true);
  }

  private void clause(int... literals) {
    solver.addClause(new LNGIntVector(literals), null);
  }

  /** MiniSat, counting its assignments. */
  private static final class Solver extends MiniSat2Solver {
    private long steps;

    Solver() {
      // LogicNG's "incremental" means saving and loading states, and never forgets a clause.
      super(MiniSatConfig.builder().incremental(false).build());
      newVar(true, true);
    }

    long takeSteps() {
      long taken = steps;
      steps = 0;
      return taken;
    }

    boolean hasDecidedNothing() {
      return decisionLevel() == 0;
    }

    @Override
    protected void uncheckedEnqueue(int literal, MSClause reason) {
      steps += reason != null && reason.learnt() ? 1 + reason.size() / 4 : 1;
      super.uncheckedEnqueue(literal, reason);
    }
  }
}
