package flyspot.app.eval;

/** Hears how far a long job has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores all news. */
  Progress NONE = (done, total) -> {};

  void update(int done, int total);
}
