package flyspot.bench;

import flyspot.app.characters.CharacterChain;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterReading;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import flyspot.testing.Needs;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One character of test-kanjicanvas through the tablet, with the whole dictionary. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class CharactersBench {
  private final List<InkSample> samples =
      InkFiles.read(Needs.data("characters/test-kanjicanvas.ndjson"));
  private final CharacterChain paper = CharacterChain.standard(Method.PAPER);
  private final CharacterChain tuned = CharacterChain.standard(Method.TUNED);
  private int next;

  @Benchmark
  public CharacterReading paper() {
    return readNext(paper);
  }

  @Benchmark
  public CharacterReading tuned() {
    return readNext(tuned);
  }

  private CharacterReading readNext(CharacterChain chain) {
    next = (next + 1) % samples.size();
    return chain.read(samples.get(next).ink());
  }
}
