package flyspot.recognizers.figures;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.TIME_OUT_REPORTS;

import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Sampler;
import flyspot.recognizers.figures.internal.strokes.StrokeMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page being drawn. It takes the tablet's reports in turn, and is for one thread. */
public final class Sketch {
  /** The largest coordinate, as in the tablet's reports. */
  public static final int MAX_COUNT = (1 << 14) - 1;

  private final StrokeMethod method;
  private final Log log;
  private @Nullable Sampler sampler;
  private int strokes;
  private int idleReports;
  private boolean unfinished;

  Sketch(StrokeMethod method, Log log) {
    this.method = method;
    this.log = log;
  }

  /** A report with the pen down, in counts of 0.1 mm. */
  public void penDown(int x, int y) {
    if (((x | y) & ~MAX_COUNT) != 0) {
      throw new IllegalArgumentException("coordinates run from 0 to " + MAX_COUNT);
    }
    method.beginReport();
    if (sampler == null) {
      sampler = new Sampler(x, y);
      method.beginStroke(x, y);
    } else {
      sampler.add(x, y);
      method.movePen(sampler.line(), strokes & Log.WORD, x, y);
    }
  }

  /** A report with the pen up. The first one ends a stroke, and the others count the time-out. */
  public void penUp() {
    method.beginReport();
    if (sampler != null) {
      endStroke(sampler);
    } else if (idleReports < TIME_OUT_REPORTS.value && ++idleReports == TIME_OUT_REPORTS.value) {
      method.timeOut();
    }
  }

  /** A report with the pen out of the tablet's reach, which ends the time-out at once. */
  public void penAway() {
    penUp();
    if (unfinished) {
      unfinished = false;
      method.timeOut();
      log.answer(new Answer.Finished(strokes & Log.WORD));
    }
  }

  /** All answers so far, in order. The list grows as the page does. */
  public List<Answer> answers() {
    return log.answers();
  }

  /** What was done so far, if the page was started as an explained one. */
  public List<Step> steps() {
    return log.steps();
  }

  /** How many sets of elements and loops have been tried as a figure. */
  public long tries() {
    return log.tries();
  }

  /**
   * The cycles that the tuned method has charged to its allowance. The firmware needs no more than
   * these, besides a fixed amount for each report.
   */
  public long chargedCycles() {
    return method.paidCycles();
  }

  private void endStroke(Sampler ended) {
    Polyline line = ended.finish();
    int number = strokes++ & Log.WORD;
    log.sampled(line, number);
    if (ended.overflowed()) {
      log.full(Answer.Buffer.VERTICES);
    }
    method.addStroke(line, number);
    sampler = null;
    idleReports = 0;
    unfinished = true;
  }
}
