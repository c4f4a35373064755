package flyspot.app.workbench.pages.labs;

import flyspot.kernel.BadInputException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Ends work that takes too long. Its result is then thrown away, because a mark must not depend on
 * how busy the server is. An interrupt stops a proof or Yosys; the other checks have counted
 * limits.
 */
record TimeLimit(Duration limit) {
  <T> T run(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = new Thread(task, "lab");
    worker.setDaemon(true);
    worker.start();
    try {
      return await(task, worker);
    } catch (InterruptedException e) {
      worker.interrupt();
      Thread.currentThread().interrupt();
      throw new BadInputException("the workbench is closing");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      throw new IllegalStateException(e);
    }
  }

  private <T> T await(FutureTask<T> task, Thread worker)
      throws InterruptedException, ExecutionException {
    try {
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      worker.interrupt();
      // The request keeps its place in the queue until the work has really ended.
      worker.join();
      throw new BadInputException(
          "this takes more than the workbench's limit of "
              + limit.toSeconds()
              + " seconds; run 'flyspot lab check' on your own computer");
    }
  }
}
