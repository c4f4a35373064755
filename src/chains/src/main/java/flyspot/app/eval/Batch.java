package flyspot.app.eval;

import java.util.List;
import java.util.function.Function;

/**
 * Does the same work on many items, on all cores.
 *
 * @deprecated Use {@link List#parallelStream}.
 */
@Deprecated
public final class Batch {
  private Batch() {}

  /** The results in the order of the items. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work, Progress progress) {
    return flyspot.app.eval.internal.parallel.Batch.map(items, work, progress);
  }
}
