package flyspot.scanner.internal.ruling;

import flyspot.scanner.internal.pixels.Shades;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Follows thin lines from one cross-section of a picture to the next. A line may tilt and bend a
 * little, and it is carried on straight where writing covers it.
 */
final class LineTracker {
  private static final int SHORTEST_PIXELS = 24;
  private static final int SHORTEST_IN_THICKNESSES = 12;
  private static final float STEEPEST = 0.45f;
  private static final int SETTLED_SIGHTINGS = 6;
  private static final int SLOPE_SIGHTINGS = 48;
  private static final int LONGEST_GAP = 30;
  private static final float LEAST_SEEN_SHARE = 0.3f;

  private final boolean isUpright;
  private final float threshold;
  private final List<Track> tracks = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  /** A stretch of a cross-section that is darker than the threshold. */
  private static final class Run {
    private float mass;
    private float moment;
    private float peak;
    private boolean isTaken;

    float centre() {
      return moment / mass;
    }
  }

  private static final class Track {
    private int[] places = new int[8];
    private float[] centres = new float[8];
    private int sightings;
    private float slope;
    private float mass;
    private float peaks;
    private float thicknesses;
    private int gap;
    private int bare;

    int last() {
      return places[sightings - 1];
    }

    float expected(int along) {
      return centres[sightings - 1] + slope * (along - last());
    }

    boolean fits(Run run, int along) {
      float tolerance = 1 + 0.2f * thicknesses / sightings + 0.03f * (along - last());
      return Math.abs(run.centre() - expected(along)) <= tolerance && run.mass <= 1.6f * mass;
    }

    void see(Run run, int along) {
      run.isTaken = true;
      boolean isSettled = sightings >= SETTLED_SIGHTINGS;
      // A settled line follows slowly, so that a stroke which leaves it cannot lead it astray.
      float centre = isSettled ? 0.7f * expected(along) + 0.3f * run.centre() : run.centre();
      if (sightings == places.length) {
        places = Arrays.copyOf(places, 2 * sightings);
        centres = Arrays.copyOf(centres, 2 * sightings);
      }
      places[sightings] = along;
      centres[sightings++] = centre;
      int earlier = Math.max(0, sightings - SLOPE_SIGHTINGS);
      slope = (centre - centres[earlier]) / Math.max(4, along - places[earlier]);
      mass += (run.mass - mass) / Math.min(sightings, 24);
      peaks += run.peak;
      thicknesses += run.mass / run.peak;
      bare += gap;
      gap = 0;
    }

    boolean isLost(int along) {
      return Math.abs(slope) > STEEPEST
          || gap > Math.min(LONGEST_GAP, sightings / 4)
          || along - last() > (sightings < SETTLED_SIGHTINGS ? 1 : Math.min(2 * sightings, 200));
    }
  }

  private LineTracker(boolean isUpright, float threshold) {
    this.isUpright = isUpright;
    this.threshold = threshold;
  }

  /** The level lines and then the upright ones. The values are darkness, 0 for bare paper. */
  static List<Line> lines(Shades marks, float threshold) {
    List<Line> lines = new LineTracker(false, threshold).follow(marks);
    lines.addAll(new LineTracker(true, threshold).follow(marks));
    return lines;
  }

  private List<Line> follow(Shades marks) {
    int length = isUpright ? marks.height() : marks.width();
    float[] section = new float[isUpright ? marks.width() : marks.height()];
    int alongStep = isUpright ? marks.width() : 1;
    int acrossStep = isUpright ? 1 : marks.width();
    float[] values = marks.values();
    for (int along = 0; along < length; along++) {
      for (int across = 0; across < section.length; across++) {
        section[across] = values[along * alongStep + across * acrossStep];
      }
      advance(section, along);
    }
    tracks.forEach(this::finish);
    return lines;
  }

  private void advance(float[] section, int along) {
    List<Run> runs = new ArrayList<>();
    Run[] runAt = new Run[section.length];
    for (int across = 0; across < section.length; across++) {
      if (section[across] > threshold) {
        if (across == 0 || runAt[across - 1] == null) {
          runs.add(new Run());
        }
        Run run = runs.get(runs.size() - 1);
        run.mass += section[across];
        run.moment += section[across] * across;
        run.peak = Math.max(run.peak, section[across]);
        runAt[across] = run;
      }
    }
    // The oldest tracks choose first.
    tracks.removeIf(track -> !carryOn(track, runAt, along));
    for (Run run : runs) {
      if (!run.isTaken) {
        Track track = new Track();
        track.see(run, along);
        tracks.add(track);
      }
    }
  }

  private boolean carryOn(Track track, Run[] runAt, int along) {
    int expected = Math.round(track.expected(along));
    Run run = null;
    for (int step = 0; step <= 1 && run == null; step = step > 0 ? -step : 1 - step) {
      run = expected + step >= 0 && expected + step < runAt.length ? runAt[expected + step] : null;
    }
    if (run == null) {
      track.gap++;
    } else if (!run.isTaken && track.fits(run, along)) {
      track.see(run, along);
    }
    if (track.isLost(along)) {
      finish(track);
      return false;
    }
    return true;
  }

  private void finish(Track track) {
    int start = track.places[0];
    int length = track.last() - start + 1;
    float thickness = track.thicknesses / track.sightings;
    if (length < Math.max(SHORTEST_PIXELS, SHORTEST_IN_THICKNESSES * thickness)
        || track.sightings < LEAST_SEEN_SHARE * length) {
      return;
    }
    float[] centres = new float[length];
    for (int i = 1; i < track.sightings; i++) {
      int from = track.places[i - 1];
      float slope = (track.centres[i] - track.centres[i - 1]) / (track.places[i] - from);
      for (int along = from; along <= track.places[i]; along++) {
        centres[along - start] = track.centres[i - 1] + slope * (along - from);
      }
    }
    float darkness = track.peaks / track.sightings;
    lines.add(
        new Line(isUpright, start, centres, thickness, darkness, track.bare / (float) length));
  }
}
