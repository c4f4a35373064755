package flyspot.app.eval.internal.parallel;

import flyspot.app.eval.Progress;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Does the same work on many items, on all cores. */
public final class Batch {
  private Batch() {}

  /** The results in the order of the items. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    return items.parallelStream()
        .map(
            item -> {
              R result = work.apply(item);
              progress.update(done.incrementAndGet(), items.size());
              return result;
            })
        .toList();
  }
}
