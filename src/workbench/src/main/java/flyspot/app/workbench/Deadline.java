package flyspot.app.workbench;

import flyspot.kernel.BadInputException;
import java.time.Duration;

/** A limit on the time of one request's work, which the work looks at between its steps. */
final class Deadline {
  private final long startNanos = System.nanoTime();
  private final Duration limit;
  private final String work;

  Deadline(Duration limit, String work) {
    this.limit = limit;
    this.work = work;
  }

  void check() {
    if (System.nanoTime() - startNanos > limit.toNanos()) {
      throw new BadInputException(
          work + " takes more than the workbench's limit of " + limit.toSeconds() + " seconds");
    }
  }
}
