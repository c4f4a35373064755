package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.internal.geometry.Affine;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Which written strokes are which strokes of a template, whatever their order and direction, and
 * where some were joined or split.
 */
public final class StrokePairing {
  private static final float JOIN_COST = 0.045f;
  private static final float SPLIT_COST = 0.06f;
  private static final float BACKWARDS_COST = 0.12f;
  private static final float ORDER_COST = 0.02f;
  private static final float UNPAIRED_COST = 0.42f;
  private static final float UNPAIRED_LENGTH_COST = 0.2f;
  private static final float FARTHEST = 0.35f;

  /** Holds the fitted map near the identity; about a third of a glyph's own variance. */
  private static final float STIFFNESS = 0.02f;

  /** A written piece, the template's piece, and the cost for each stroke in them. */
  public record Pair(Piece written, Piece model, boolean backwards, float cost) {
    float total() {
      return cost * (written.count() + model.count());
    }
  }

  private final List<Piece> written;
  private final List<Piece> model;
  private final List<Pair> pairs = new ArrayList<>();
  private long writtenPaired;
  private long modelPaired;

  public StrokePairing(List<Piece> written, List<Piece> model) {
    this.written = written;
    this.model = model;
    takeCheapestFirst();
    exchangePartners();
    pairs.sort(Comparator.comparingInt(pair -> pair.written().first()));
  }

  /** In the order of writing. */
  public List<Pair> pairs() {
    return pairs;
  }

  /** The mean cost of a stroke, on either side. */
  public float cost() {
    float total = unpairedCost(written, writtenPaired) + unpairedCost(model, modelPaired);
    int expected = 0;
    for (Pair pair : pairs) {
      total += pair.total() + (pair.model().first() == expected ? 0 : ORDER_COST);
      expected = pair.model().first() + pair.model().count();
    }
    return total / (strokeCount(written) + strokeCount(model));
  }

  /** The slant, stretch and shift that bring the template's strokes nearest to their partners. */
  Affine fit() {
    AffineFit fit = new AffineFit(STIFFNESS);
    for (Pair pair : pairs) {
      Polyline from = pair.model().points();
      fit.add(pair.backwards() ? from.reversed() : from, pair.written().points());
    }
    return fit.solve();
  }

  /** The template's strokes in the writer's order and directions. */
  Glyph rearranged(Glyph template) {
    List<Polyline> strokes = new ArrayList<>();
    addUnpaired(strokes, template, 0);
    for (Pair pair : pairs) {
      Piece piece = pair.model();
      for (int i = 0; i < piece.count(); i++) {
        strokes.add(
            pair.backwards()
                ? template.strokes().get(piece.first() + piece.count() - 1 - i).reversed()
                : template.strokes().get(piece.first() + i));
      }
      addUnpaired(strokes, template, piece.first() + piece.count());
    }
    return new Glyph(strokes);
  }

  private void addUnpaired(List<Polyline> strokes, Glyph template, int from) {
    for (int i = from; i < template.strokes().size() && (modelPaired >> i & 1) == 0; i++) {
      strokes.add(template.strokes().get(i));
    }
  }

  private void takeCheapestFirst() {
    List<Pair> possible = new ArrayList<>();
    for (Piece one : written) {
      for (Piece other : model) {
        if (one.count() > 1 && other.count() > 1) {
          break;
        }
        if (one.placeDistance(other) < FARTHEST) {
          possible.add(pair(one, other));
        }
      }
    }
    long[] byCost = new long[possible.size()];
    for (int i = 0; i < byCost.length; i++) {
      byCost[i] = (long) Float.floatToIntBits(possible.get(i).cost()) << 32 | i;
    }
    Arrays.sort(byCost);
    for (long key : byCost) {
      Pair pair = possible.get((int) key);
      if ((pair.written().strokeBits() & writtenPaired) == 0
          && (pair.model().strokeBits() & modelPaired) == 0) {
        pairs.add(pair);
        writtenPaired |= pair.written().strokeBits();
        modelPaired |= pair.model().strokeBits();
      }
    }
    absorbUnpaired();
  }

  // A long stroke may have taken one half of a join, and left the other half alone.
  private void absorbUnpaired() {
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.get(i).written().count() == 1) {
        for (Piece run : model) {
          widen(i, pairs.get(i).written(), run);
        }
      }
      if (pairs.get(i).model().count() == 1) {
        for (Piece run : written) {
          widen(i, run, pairs.get(i).model());
        }
      }
    }
  }

  private void widen(int index, Piece one, Piece other) {
    Pair old = pairs.get(index);
    if ((one.strokeBits() & writtenPaired) != old.written().strokeBits()
        || (other.strokeBits() & modelPaired) != old.model().strokeBits()
        || one.count() + other.count() == old.written().count() + old.model().count()) {
      return;
    }
    Pair wider = pair(one, other);
    float saved =
        unpairedCost(written, ~one.strokeBits() | writtenPaired)
            + unpairedCost(model, ~other.strokeBits() | modelPaired);
    if (wider.total() < old.total() + saved) {
      pairs.set(index, wider);
      writtenPaired |= one.strokeBits();
      modelPaired |= other.strokeBits();
    }
  }

  // Among parallel strokes, the cheapest pair is often off by one and leaves a dear one behind.
  private void exchangePartners() {
    for (int i = pairs.size() - 1; i > 0; i--) {
      for (int j = 0; j < i; j++) {
        Pair a = pairs.get(i);
        Pair b = pairs.get(j);
        float now = a.total() + b.total();
        if (2 * (a.written().placeDistance(b.model()) + b.written().placeDistance(a.model()))
            < now) {
          Pair first = pair(a.written(), b.model());
          Pair second = pair(b.written(), a.model());
          if (first.total() + second.total() < now) {
            pairs.set(i, first);
            pairs.set(j, second);
          }
        }
      }
    }
  }

  private static Pair pair(Piece written, Piece model) {
    float forwards = written.shapeDistance(model, false);
    float backwards =
        forwards > BACKWARDS_COST ? written.shapeDistance(model, true) + BACKWARDS_COST : forwards;
    float cost =
        written.placeDistance(model)
            + Math.min(forwards, backwards)
            + JOIN_COST * (model.count() - 1)
            + SPLIT_COST * (written.count() - 1);
    return new Pair(written, model, backwards < forwards, cost);
  }

  private static float unpairedCost(List<Piece> pieces, long paired) {
    float cost = 0;
    for (Piece piece : pieces) {
      if (piece.count() == 1 && (piece.strokeBits() & paired) == 0) {
        cost += UNPAIRED_COST + UNPAIRED_LENGTH_COST * piece.length();
      }
    }
    return cost;
  }

  private static int strokeCount(List<Piece> pieces) {
    Piece last = pieces.get(pieces.size() - 1);
    return last.first() + last.count();
  }
}
