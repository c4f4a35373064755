package flyspot.app.workbench.http;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets a few requests at a time do something costly. The others wait their turn, but not for long.
 */
public final class Admission {
  private final Semaphore places;
  private final Duration patience;

  /** Work that may read from the network. */
  public interface Work<T> {
    T run() throws IOException;
  }

  public Admission(int places, Duration patience) {
    this.places = new Semaphore(places, true);
    this.patience = patience;
  }

  public <T> T run(Work<T> work) throws IOException {
    if (!enter()) {
      throw new Refusal(Refusal.BUSY, "the workbench is busy; try again in a moment");
    }
    try {
      return work.run();
    } finally {
      places.release();
    }
  }

  private boolean enter() {
    try {
      return places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
