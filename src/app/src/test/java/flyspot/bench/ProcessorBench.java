package flyspot.bench;

import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Firmware;
import flyspot.testing.Needs;
import java.util.concurrent.TimeUnit;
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

/** The compiled C of firmware/bench on the board. The score is in millions of cycles a second. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(ProcessorBench.CYCLES)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ProcessorBench {
  static final int CYCLES = 500_000_000;

  private final Firmware firmware = Firmware.read(Needs.projectFile("firmware/images/bench.elf"));

  @Benchmark
  public Board plain() {
    return run(new Board(firmware, BoardSettings.DEFAULT));
  }

  @Benchmark
  public Board profiled() {
    Board board = new Board(firmware, BoardSettings.DEFAULT);
    board.profile();
    return run(board);
  }

  private static Board run(Board board) {
    board.runUntil(CYCLES);
    if (board.cycles() < CYCLES || board.busyCycles() != board.cycles()) {
      throw new IllegalStateException("the program did not work for all of the counted cycles");
    }
    return board;
  }
}
