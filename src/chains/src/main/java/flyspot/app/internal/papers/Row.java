package flyspot.app.internal.papers;

import flyspot.app.eval.Score;
import flyspot.kernel.internal.Text;

/** The paper's figure beside ours, each with its unit. */
public record Row(String what, String paper, String ours) {
  static final String NOT_GIVEN = "not given";

  static Row count(String what, int paper, long ours) {
    return new Row(what, Integer.toString(paper), Long.toString(ours));
  }

  static Row rate(String what, String paper, Score ours) {
    return new Row(what, paper, percent(ours.rate()));
  }

  static String percent(double share) {
    return Text.format("%.1f%%", 100 * share);
  }
}
