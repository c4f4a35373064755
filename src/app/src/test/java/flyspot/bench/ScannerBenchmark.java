package flyspot.bench;

import flyspot.app.numerals.SyntheticDigits;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.Sweep;
import flyspot.scanner.Window;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Simulated clocks a second of scanner and detector together, optics and set-up included. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ScannerBenchmark {
  private static final int CLOCKS_PER_FRAME = 65 * 68;

  private final Paper paper = SyntheticDigits.neat(8);
  private final ScannerUnit unit = ScannerUnit.of(paper, ScannerSettings.DEFAULT);
  private final Window box = unit.findInk();

  @Benchmark
  @OperationsPerInvocation(CLOCKS_PER_FRAME)
  public Frame oneFrame() {
    return unit.scan(box, Sweep.DOWN);
  }

  @Benchmark
  @OperationsPerInvocation(2 * CLOCKS_PER_FRAME)
  public Frame newPaperSearchAndFrame() {
    return ScannerUnit.of(paper, ScannerSettings.DEFAULT).scanNormalized();
  }
}
