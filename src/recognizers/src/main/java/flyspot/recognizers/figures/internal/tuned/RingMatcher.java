package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.FINALISTS;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.FINALIST_MARGIN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.KNEE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SHORTLIST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SHORTLIST_MARGIN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SHORTLIST_PER_FIGURE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.TIE_FLOOR;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.TIE_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.TREMOR_MAGNITUDE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.WARP_COST;
import static flyspot.recognizers.figures.internal.tuned.Ring.SAMPLES;

import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.internal.geometry.Matches;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Tolerance;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the figure that a ring is, in three rounds that cost more and keep fewer: by the sizes of
 * the harmonics, by directions held rigidly side by side, and by an elastic match.
 */
public final class RingMatcher {
  private static final int STEP = Plane.TURN / SAMPLES;
  private static final int BAND = 2;
  private static final int FINALISTS_PER_FIGURE = 2;

  /** The firmware looks at so many recent winners first, which changes no result. */
  private static final int FAVOURITES = 6;

  /** What each further 1/256 turn costs past the knee. */
  private static final int MISMATCH_SLOPE = 4;

  private static final int FAR = 0x3FFF;
  private static final int MOST_UNLIKENESS = 1000;
  private static final int MOST_PULL = 10;

  /** A prototype with its sample shift set against the ring's first, and turned. */
  record Candidate(Prototype prototype, int shift, int rotation, int cost) {}

  /**
   * What the last round found.
   *
   * @param matches those that led at some point, the best first; none if nothing is near enough
   * @param clear whether the best is good and far ahead of every other figure, if that was asked
   */
  record Verdict(List<Match> matches, boolean clear) {
    static final Verdict NONE = new Verdict(List.of(), false);
  }

  private final List<Prototype> prototypes;

  public RingMatcher(List<Prototype> prototypes) {
    this.prototypes = List.copyOf(prototypes);
  }

  public List<Prototype> prototypes() {
    return prototypes;
  }

  /** The cost of a direction that is off by an angle: its square at first, then in proportion. */
  public static int mismatch(int off) {
    int knee = Math.min(off, KNEE.value);
    return Math.min(255, knee * (2 * off - knee) * MISMATCH_SLOPE / (2 * KNEE.value));
  }

  /** The cost of a harmonic that is larger than the prototype's. A shaky hand enlarges them all. */
  public static int unlikeness(int excess) {
    int off = excess > 0 ? Math.max(0, excess - TREMOR_MAGNITUDE.value) : excess;
    return Math.min(off * off / 8, MOST_UNLIKENESS);
  }

  /** The second round. Like the others, it leaves nothing if time runs out. */
  static List<Candidate> finalists(Ring ring, List<Candidate> nearest, Allowance allowance) {
    List<Candidate> finalists = new ArrayList<>();
    for (Candidate listed : nearest) {
      if (!allowance.affords(Work.ALIGNMENT, listed.prototype.starts + 1)) {
        return List.of();
      }
      admit(finalists, align(ring, listed.prototype), FINALISTS.value, FINALISTS_PER_FIGURE);
    }
    int leading = finalists.isEmpty() ? 0 : finalists.get(0).cost;
    finalists.removeIf(late -> late.cost > leading + (leading >> 1) + FINALIST_MARGIN.value);
    return finalists;
  }

  /** The third round. To tell whether the match is clear, it follows rivals for longer. */
  static Verdict decide(
      Ring ring, List<Candidate> finalists, boolean askClear, Allowance allowance) {
    List<Match> matches = new ArrayList<>();
    int least = FAR;
    int rival = FAR;
    for (int i = 0; !isDecided(finalists.subList(i, finalists.size()), matches); i++) {
      if (!allowance.affords(Work.WARP)) {
        return Verdict.NONE;
      }
      Candidate finalist = finalists.get(i);
      Prototype prototype = finalist.prototype;
      boolean isRival = matches.isEmpty() || matches.get(0).entry() != prototype.source.entry();
      int rotation = settle(ring, finalist, settle(ring, finalist, finalist.rotation));
      int bar = askClear && isRival ? clearOf(least) : least;
      int limit = Math.min(MOST_COST.value, bar) - prototype.bias;
      int dents = dentCost(ring, prototype);
      int cost = dents + elasticCost(ring, finalist, rotation, limit - dents);
      int ranked = cost <= limit ? rank(cost, prototype, rotation) : FAR;
      if (isRival) {
        rival = Math.min(rival, Math.max(ranked, least));
      }
      if (ranked < least) {
        least = ranked;
        matches.add(0, Matches.at(prototype.source, rotation, cost + prototype.bias));
      }
    }
    boolean good = !matches.isEmpty() && matches.get(0).cost() < Tolerance.MOST_CLEAR_COST.value;
    return new Verdict(matches, askClear && good && rival > clearOf(least));
  }

  /** A notch too many or too few spoils only a few samples, but makes another shape. */
  private static int dentCost(Ring ring, Prototype prototype) {
    int expected = prototype.ring.dents;
    int off = Math.max(expected - ring.dents, ring.dents - expected - (expected >> 2));
    return Tolerance.DENT_COST.value * Math.max(0, off - Tolerance.FREE_DENTS.value);
  }

  /** Another figure that ranks below this leaves the leader in doubt. */
  private static int clearOf(int least) {
    return least + Tolerance.CLEAR_SHARE.of(least) + Tolerance.CLEAR_MARGIN.value;
  }

  /** Whether no other figure than the leading one is left to compare. */
  private static boolean isDecided(List<Candidate> left, List<Match> matches) {
    int leader = matches.isEmpty() ? -1 : matches.get(0).entry();
    return left.stream().allMatch(candidate -> candidate.prototype.source.entry() == leader);
  }

  /** The first round. */
  List<Candidate> shortlist(Ring ring, Allowance allowance) {
    if (!allowance.affords(Work.PROTOTYPE, prototypes.size() + 2 * FAVOURITES)) {
      return List.of();
    }
    int[] distances = new int[prototypes.size()];
    for (int p = 0; p < distances.length; p++) {
      Prototype prototype = prototypes.get(p);
      distances[p] = prototype.handicap;
      for (int h = 0; h < Ring.HARMONICS.length; h++) {
        distances[p] += unlikeness(ring.magnitudes[h] - prototype.ring.magnitudes[h]);
      }
    }
    int bar = Math.min(2 * least(distances) + SHORTLIST_MARGIN.value, MOST_UNLIKENESS);
    List<Candidate> nearest = new ArrayList<>();
    for (int p = 0; p < distances.length; p++) {
      boolean full = nearest.size() == SHORTLIST.value;
      if (distances[p] < bar && (!full || distances[p] < nearest.get(nearest.size() - 1).cost)) {
        if (!allowance.affords(Work.ADMISSION)) {
          return List.of();
        }
        Candidate candidate = new Candidate(prototypes.get(p), 0, 0, distances[p]);
        admit(nearest, candidate, SHORTLIST.value, SHORTLIST_PER_FIGURE.value);
      }
    }
    return nearest;
  }

  /** Puts a candidate in its place in a ranking, which no one figure may fill. */
  private static void admit(List<Candidate> ranking, Candidate candidate, int most, int mostOfOne) {
    int place = ranking.size();
    while (place > 0 && ranking.get(place - 1).cost > candidate.cost) {
      place--;
    }
    if (place == most) {
      return;
    }
    ranking.add(place, candidate);
    int seen = 0;
    for (int i = 0; i < ranking.size(); i++) {
      boolean same = ranking.get(i).prototype.source.entry() == candidate.prototype.source.entry();
      if (i == most || (same && ++seen > mostOfOne)) {
        ranking.remove(i);
        return;
      }
    }
  }

  // Turning a ring moves all phases alike, and shifting its start moves harmonic k by k steps.
  private static Candidate align(Ring ring, Prototype prototype) {
    int firstPhase = ring.phases[0] - prototype.ring.phases[0];
    int keyPhase = ring.phases[prototype.key] - prototype.ring.phases[prototype.key] - firstPhase;
    int lead = (Ring.HARMONICS[prototype.key] > 0 ? keyPhase : -keyPhase) & (Plane.TURN - 1);
    Candidate best = new Candidate(prototype, 0, 0, FAR);
    for (int start = 0; start < prototype.starts; start++) {
      int offset = (lead + start * Plane.TURN) / Prototype.lobes(prototype.key);
      int shift = (offset + STEP / 2) / STEP % SAMPLES;
      int rotation = firstPhase - offset;
      int cost = 0;
      for (int i = 0; i < SAMPLES; i += 2) {
        cost += sampleCost(ring.directions[i] - rotation, prototype, i + shift);
      }
      cost = rank(cost, prototype, rotation);
      if (cost < best.cost) {
        best = new Candidate(prototype, shift, rotation, cost);
      }
    }
    return best;
  }

  /** A better rotation. No sample pulls far, so that one on the wrong side does little harm. */
  private static int settle(Ring ring, Candidate candidate, int rotation) {
    int pull = 0;
    for (int i = 0; i < SAMPLES; i += 2) {
      int model = candidate.prototype.middles[(i + candidate.shift) % SAMPLES];
      int off = Plane.signed(ring.directions[i] - rotation - model);
      pull += Math.max(-MOST_PULL, Math.min(MOST_PULL, off));
    }
    return rotation + ((pull + (pull >> 1) + SAMPLES / 4) >> 5);
  }

  private static int rank(int cost, Prototype prototype, int rotation) {
    int askew = Math.min(Math.max((Math.abs(Plane.signed(4 * rotation)) >> 2) - 4, 0), 16);
    return cost + prototype.bias + ((TIE_SHARE.of(cost + TIE_FLOOR.value) * askew) >> 4);
  }

  /** The cheapest way to pair each sample of the ring with one near it on the prototype. */
  private static int elasticCost(Ring ring, Candidate candidate, int rotation, int limit) {
    int[] costs = new int[2 * BAND + 2];
    costs[2 * BAND + 1] = FAR;
    for (int i = 0; i < SAMPLES; i++) {
      int direction = ring.directions[i] - rotation;
      int behind = FAR;
      for (int lane = 0; lane <= 2 * BAND; lane++) {
        int straight = costs[lane];
        int index = i + candidate.shift + lane - BAND + SAMPLES;
        int cost = sampleCost(direction, candidate.prototype, index);
        costs[lane] =
            Math.min(straight, Math.min(behind, costs[lane + 1]) + WARP_COST.value)
                + (ring.inGap[i] ? cost >> 2 : cost);
        behind = straight;
      }
      if (i % 8 == 7 && least(costs) > limit) {
        break;
      }
    }
    return least(costs);
  }

  private static int least(int[] costs) {
    return Arrays.stream(costs).min().orElse(FAR);
  }

  private static int sampleCost(int direction, Prototype prototype, int index) {
    int off = Math.abs(Plane.signed(direction - prototype.middles[index % SAMPLES]));
    return mismatch(Math.max(0, off - prototype.slacks[index % SAMPLES]));
  }
}
