package flyspot.recognizers.figures.internal.geometry;

import flyspot.recognizers.figures.Match;

/** Makes the matches that both methods report. */
public final class Matches {

  private Matches() {}

  /** The same shape of the dictionary at another angle and cost. */
  public static Match at(Match source, int angle, int cost) {
    return new Match(
        source.entry(), source.shape(), source.mirrored(), angle & (Plane.TURN - 1), cost);
  }
}
