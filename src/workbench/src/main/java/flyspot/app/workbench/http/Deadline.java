package flyspot.app.workbench.http;

import flyspot.kernel.BadInputException;
import java.time.Duration;

/** A limit on the time of one request's work, which the work looks at between its steps. */
public final class Deadline {
  private final long startNanos = System.nanoTime();
  private final Duration limit;
  private final String work;

  public Deadline(Duration limit, String work) {
    this.limit = limit;
    this.work = work;
  }

  public void check() {
    if (System.nanoTime() - startNanos > limit.toNanos()) {
      throw new BadInputException(
          work + " takes more than the workbench's limit of " + limit.toSeconds() + " seconds");
    }
  }
}
