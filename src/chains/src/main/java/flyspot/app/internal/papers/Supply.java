package flyspot.app.internal.papers;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Where the experiments get their samples.
 *
 * @param realSets finds a set of real handwriting by its path in the data folder, if it is there
 * @param stride 1 for a true run; tests take only every so many of the larger sets
 */
public record Supply(Function<String, Optional<Path>> realSets, int stride, Progress progress) {
  Optional<Path> real(String set) {
    return realSets.apply(set);
  }

  <T> List<T> taken(List<T> samples) {
    return IntStream.iterate(0, i -> i < samples.size(), i -> i + stride)
        .mapToObj(samples::get)
        .toList();
  }

  <T, R> List<R> map(List<T> samples, Function<T, R> work) {
    return Batch.map(samples, work, progress);
  }
}
