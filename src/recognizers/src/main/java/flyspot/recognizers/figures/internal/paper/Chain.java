package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.ALPHA;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.BETA;

import java.util.List;

/**
 * Section 3: a figure as one round of vectors. An open line is passed there and back.
 *
 * @param links in clockwise order
 * @param openEnds the number of ends that meet nothing
 */
public record Chain(List<Link> links, int openEnds) {
  static final int DIRECTIONS = 32;

  /**
   * One vector.
   *
   * @param direction of the chord, in 1/256 turn
   * @param curve the flag C
   * @param length of the chord
   */
  public record Link(int direction, int curve, int length) {}

  public int size() {
    return links.size();
  }

  public Link link(int index) {
    return links.get(index % size());
  }

  /**
   * The change of direction from a link to the next, from 0 to 31. It is the change that is
   * rounded, not each direction, so it stays the same when the figure is turned.
   */
  public int angleChange(int index) {
    return code(link(index + 1).direction - link(index).direction);
  }

  /** The same from rounded directions, as firmware of version 1 has it. */
  public int changeOfCodes(int index) {
    return (code(link(index + 1).direction) - code(link(index).direction)) & (DIRECTIONS - 1);
  }

  /** The nearest of the paper's 32 directions to an angle in 1/256 turn. */
  private static int code(int angle) {
    return ((angle + 4) >> 3) & (DIRECTIONS - 1);
  }

  /** Equation (3) in sixteenths, with this chain's link 0 set against the other's link shift. */
  int dissimilarity(Chain other, int shift) {
    int angles = 0;
    for (int i = 0; i < size(); i++) {
      int difference = Math.abs(angleChange(i) - other.angleChange(i + shift));
      angles += Math.min(difference, DIRECTIONS - difference);
    }
    return 16 * ALPHA.value * angles / size() + 16 * BETA.value * curveDifference(other, shift);
  }

  /** The sum over the flags C in equation (3). */
  int curveDifference(Chain other, int shift) {
    int curves = 0;
    for (int i = 0; i < size(); i++) {
      curves += Math.abs(link(i).curve - other.link(i + shift).curve);
    }
    return curves;
  }

  /** Whether it is closed but encloses nothing, like a line drawn there and back. */
  boolean isFlat() {
    return openEnds == 0 && size() < 3 && link(0).curve == 0 && link(1).curve == 0;
  }

  /** The index of the longest link. */
  public int longest() {
    int longest = 0;
    for (int i = 1; i < size(); i++) {
      if (link(i).length > link(longest).length) {
        longest = i;
      }
    }
    return longest;
  }
}
