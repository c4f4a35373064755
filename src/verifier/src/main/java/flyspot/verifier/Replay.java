package flyspot.verifier;

import java.util.List;

/**
 * A drawing compared with a trace.
 *
 * @param mismatches how many rows have an output that differs
 * @param firstMismatches the differing outputs of the first few such rows
 */
public record Replay(
    Engine engine,
    String engineName,
    String circuit,
    int rows,
    int mismatches,
    List<Mismatch> firstMismatches,
    List<String> notes) {
  /** Rows count from 1. Values are written as in a trace, with ~ for oscillation. */
  public record Mismatch(int row, String output, String expected, String actual) {}
}
