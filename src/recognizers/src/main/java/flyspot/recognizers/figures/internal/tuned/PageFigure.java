package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.SEALED_GAP_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SURE_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.WIDE_GAP_SHARE;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;

/** A loop that the tuned method has reported, kept so that later strokes can be judged by it. */
final class PageFigure {
  static final int MOST_PARTS = 72;

  final int id;
  final Match match;
  final Polyline outline;
  final int size;
  final int gapShare;
  final List<Answer.Part> parts = new ArrayList<>();
  private final Allowance allowance;

  PageFigure(int id, Match match, Polyline outline, int gapShare, Allowance allowance) {
    this.allowance = allowance;
    this.id = id;
    this.match = match;
    this.outline = outline;
    this.size = outline.bounds().size();
    this.gapShare = gapShare;
  }

  Answer.Found answer() {
    return new Answer.Found(id, match, outline.bounds().toBounds(), parts);
  }

  /** Whether it is finished, so that no other loop may have its strokes. */
  boolean isSealed() {
    return gapShare < SEALED_GAP_SHARE.value && match.cost() < SURE_COST.value;
  }

  /** Whether a stroke could close a gap: it is near the outline, or much is missing. */
  boolean mayBeMendedBy(LooseStroke stroke) {
    return gapShare > WIDE_GAP_SHARE.value || outline.bounds().holds(stroke.bounds, size >> 3);
  }

  /** Whether it is writing inside. While there is a wide gap, it may be a missing notch instead. */
  boolean hasCaption(Extent other) {
    return gapShare <= 2 * SEALED_GAP_SHARE.value && surrounds(other);
  }

  /** Whether something much smaller lies within the outline. */
  boolean surrounds(Extent other) {
    return outline.bounds().holds(other, size >> 4)
        && other.size() < size - (size >> 2)
        && allowance.affords(Work.VERTEX, outline.count())
        && outline.encloses(
            (other.left() + other.right()) >> 1, (other.top() + other.bottom()) >> 1);
  }

  boolean isRetracedBy(LooseStroke stroke) {
    return outline.bounds().gapTo(stroke.bounds) < (size >> 4) + 2
        && isFollowedBy(stroke, stroke.first, stroke.last);
  }

  /** Whether a stroke keeps to the outline between two vertices, as a retraced line does. */
  boolean isFollowedBy(LooseStroke stroke, int first, int last) {
    int reach = Math.min(size >> 4, (stroke.size >> 2) + (size >> 6)) + 1;
    if (!outline.bounds().holds(Extent.at(stroke.line.x[first], stroke.line.y[first]), reach)) {
      return false;
    }
    Polyline line = stroke.line;
    for (int quarter = 0; quarter <= 4; quarter++) {
      int twiceIndex = 2 * first + (last - first) * quarter / 2;
      int before = twiceIndex >> 1;
      int after = (twiceIndex + 1) >> 1;
      int x = (line.x[before] + line.x[after]) >> 1;
      int y = (line.y[before] + line.y[after]) >> 1;
      if (outline.nearest(x, y, 0, outline.count() - 1, reach, allowance) == null) {
        return false;
      }
    }
    return true;
  }
}
