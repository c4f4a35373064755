package flyspot.bench;

import flyspot.app.figures.sketch.Sketcher;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.tablet.ClockedTablet;
import flyspot.tablet.Tablet;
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

/** One sketched rectangle through the tablet, skipping idle edges and taking every one. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class TabletBench {
  private final Ink ink =
      new Sketcher(1).byHand(FigureDictionary.bundled().entry("rectangle").orElseThrow().shape());

  @Benchmark
  public Ink digitize() {
    return Tablet.STANDARD.digitize(ink);
  }

  @Benchmark
  public List<ClockedTablet.Arrival> bitByBit() {
    return new ClockedTablet(Tablet.STANDARD, ink).run();
  }
}
