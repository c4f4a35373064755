package flyspot.app.pages.internal.layout;

import flyspot.scanner.Paper;
import org.jspecify.annotations.Nullable;

/** A recognizer, asked on trial whether some ink is one character. */
@FunctionalInterface
public interface Judge {
  /**
   * Its answer.
   *
   * @param label null for a reject
   * @param confidence from 0 to 1
   */
  record Verdict(@Nullable String label, double confidence) {
    private static final double REJECT_COST = 3;

    boolean isReject() {
      return label == null;
    }

    // A bare stroke reads as 1, so a 1 says little about whether the ink was divided well.
    boolean isOne() {
      return "1".equals(label);
    }

    /** 0 for a sure answer. All costs of a layout are in these units. */
    double cost() {
      return isReject() ? REJECT_COST : Math.min(REJECT_COST, -Math.log(confidence));
    }
  }

  Verdict read(Paper paper);
}
