package flyspot.bench;

import flyspot.app.kanji.KanjiReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.recognizers.Method;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.scanner.Paper;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Time for one kanji among 1,945, from paper to answer, on every 40th Jōyō kanji in a pen font. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(KanjiBenchmark.SAMPLES)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx256m", "-XX:+UseSerialGC", "-Djava.awt.headless=true"})
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 4, time = 2)
public class KanjiBenchmark {
  static final int SAMPLES = 48;

  // From Debian's fonts-klee.
  private static final Path FONT = Path.of("/usr/share/fonts/truetype/klee/KleeOne-Regular.ttf");

  private final KanjiReader paper = KanjiReader.of(Method.PAPER);
  private final KanjiReader tuned = KanjiReader.of(Method.TUNED);
  private final List<Paper> samples = samples();

  @Benchmark
  public List<KanjiReading> paper() {
    return samples.stream().map(paper::read).toList();
  }

  @Benchmark
  public List<KanjiReading> tuned() {
    return samples.stream().map(tuned::read).toList();
  }

  private static List<Paper> samples() {
    List<String> joyo = KanjiDictionary.bundled().labels();
    List<String> some = IntStream.range(0, SAMPLES).mapToObj(i -> joyo.get(40 * i)).toList();
    return KanjiSample.ofFont(FONT, some).stream().map(KanjiSample::paper).toList();
  }
}
