package flyspot.verifier.internal.spec;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.bench.Outputs;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.PinPairing;
import flyspot.verifier.internal.symbolic.Bit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Kato's front end, from the detector's table and these definitions. A cell arrives in each clock,
 * column after column. Its left neighbour is the cell one column earlier, white before the first. y
 * is the cell's row and x its column. h counts the events Q and V above it in its column.
 */
public final class FrontEndStandard extends Standard {
  /** 64 rows and the white one that ends a column; a frame has as many columns. */
  private static final int LENGTH = 65;

  private static final int PLACE_BITS = 7;
  private static final int H_BITS = 6;
  private static final StateTable DETECTOR = StateTable.extremalDetector();
  private static final int Q = DETECTOR.outputs().indexOf("Q");
  private static final int V = DETECTOR.outputs().indexOf("V");

  /** The lowest bit of the earlier cells is the oldest. */
  private record State(String detector, BigInteger earlierCells, int x, int y, int h) {}

  private final boolean withX;
  private final List<Integer> demanded;

  /** The column is an output only if the drawing has a pin for it. */
  public FrontEndStandard(boolean withX, Terms terms) {
    super(terms);
    this.withX = withX || !terms.outputs().isEmpty();
    demanded = terms.placesAmong(allSignals().outputs());
  }

  @Override
  public StateTable signals() {
    return terms().narrowed(allSignals());
  }

  private StateTable allSignals() {
    List<String> outputs = new ArrayList<>(DETECTOR.outputs());
    addBus(outputs, "h", H_BITS);
    addBus(outputs, "y", PLACE_BITS);
    addBus(outputs, "x", withX ? PLACE_BITS : 0);
    return new StateTable(List.of("video"), outputs, DETECTOR.resetState(), List.of());
  }

  @Override
  public Standard suiting(Design drawing, Map<String, String> chosen) {
    return new FrontEndStandard(PinPairing.hasOutput(drawing, "x", chosen), terms());
  }

  @Override
  public boolean isClocked() {
    return true;
  }

  @Override
  Aig graph() {
    Aig aig = new Aig();
    Words words = new Words(aig);
    int video = aig.addInput();
    int left = video;
    for (int stage = 0; stage < LENGTH; stage++) {
      int latch = aig.addLatch(false);
      aig.setNext(latch, left);
      left = latch;
    }
    int[] detector = Graphs.embed(new TableStandard(DETECTOR).graph(), aig, left, video);
    int[] events = Words.of(DETECTOR.outputs().size(), i -> Graphs.levelOf(detector, i).value());
    int[] h = Words.of(H_BITS, unused -> aig.addLatch(false));
    int[] y = Words.of(PLACE_BITS, unused -> aig.addLatch(false));
    int[] x = Words.of(withX ? PLACE_BITS : 0, unused -> aig.addLatch(false));
    int endOfColumn = words.is(y, LENGTH - 1);
    count(aig, y, Aig.TRUE, endOfColumn);
    count(aig, h, aig.or(events[Q], events[V]), endOfColumn);
    count(aig, x, endOfColumn, aig.and(endOfColumn, words.is(x, LENGTH - 1)));
    List<Integer> outputs = new ArrayList<>(IntStream.of(events).boxed().toList());
    for (int[] bus : List.of(h, y, x)) {
      for (int bit = bus.length - 1; bit >= 0; bit--) {
        outputs.add(bus[bit]);
      }
    }
    demanded.forEach(place -> Graphs.addDemand(aig, Bit.of(outputs.get(place)), Aig.TRUE));
    aig.addOutput(Aig.TRUE);
    return aig;
  }

  @Override
  Expectation<?> expectation() {
    return new Expectation<State>() {
      @Override
      public State start() {
        return new State(DETECTOR.resetState(), BigInteger.ZERO, 0, 0, 0);
      }

      @Override
      public Optional<Step<State>> step(State state, Move move) {
        return Optional.of(clock(state, move.inputs().equals("1")));
      }

      @Override
      public String nameOf(State state) {
        return state.detector;
      }
    };
  }

  private Expectation.Step<State> clock(State now, boolean ink) {
    int cells = (now.earlierCells.testBit(0) ? 2 : 0) + (ink ? 1 : 0);
    StateTable.Step row = DETECTOR.step(now.detector, cells).orElseThrow();
    String events = binary(row.outputs(), DETECTOR.outputs().size());
    String outputs =
        events
            + binary(now.h, H_BITS)
            + binary(now.y, PLACE_BITS)
            + binary(now.x, withX ? PLACE_BITS : 0);
    BigInteger earlier = (ink ? now.earlierCells.setBit(LENGTH) : now.earlierCells).shiftRight(1);
    int counted = events.charAt(Q) == '1' || events.charAt(V) == '1' ? 1 : 0;
    State next =
        now.y == LENGTH - 1
            ? new State(row.next(), earlier, (now.x + 1) % LENGTH, 0, 0)
            : new State(row.next(), earlier, now.x, now.y + 1, now.h + counted);
    return new Expectation.Step<>(Terms.letters(outputs, demanded), next);
  }

  private static void count(Aig aig, int[] counter, int advances, int restarts) {
    int[] counted = new Words(aig).incremented(counter, advances);
    for (int bit = 0; bit < counter.length; bit++) {
      aig.setNext(counter[bit], aig.and(Aig.not(restarts), counted[bit]));
    }
  }

  private static void addBus(List<String> names, String bus, int width) {
    IntStream.range(0, width).forEach(i -> names.add(bus + "[" + (width - 1 - i) + "]"));
  }

  private static String binary(long number, int width) {
    return Outputs.cube(number, -1, width);
  }
}
