package flyspot.app.timing;

import flyspot.board.Ending;
import flyspot.board.Profile;
import java.util.List;
import java.util.Optional;

/**
 * What happened on the board while one drawing was made.
 *
 * @param figures those that stand at the end, in the order of their answers
 * @param records how many records of any kind the firmware wrote
 * @param comparison of those with the reference's
 * @param lostBytes dropped by the serial port because they were not read in time
 * @param fullBuffers the firmware's own notices that it left ink out
 * @param fault why the run broke off, if it did
 * @param tries the cuts that the Java recognizer tried
 * @param profile of all cycles since the port was opened
 * @param console the start of what the firmware printed
 * @param warnings what the firmware did that works here but would not on real parts
 */
public record DrawingTiming(
    String name,
    List<FigureTiming> figures,
    int records,
    Comparison comparison,
    long lostBytes,
    List<String> fullBuffers,
    Optional<Ending> fault,
    long tries,
    int stackBytes,
    Profile profile,
    Timeline timeline,
    String console,
    List<String> warnings) {

  public DrawingTiming {
    figures = List.copyOf(figures);
    fullBuffers = List.copyOf(fullBuffers);
    warnings = List.copyOf(warnings);
  }

  /** Without warnings. */
  public DrawingTiming(
      String name,
      List<FigureTiming> figures,
      int records,
      Comparison comparison,
      long lostBytes,
      List<String> fullBuffers,
      Optional<Ending> fault,
      long tries,
      int stackBytes,
      Profile profile,
      Timeline timeline,
      String console) {
    this(
        name,
        figures,
        records,
        comparison,
        lostBytes,
        fullBuffers,
        fault,
        tries,
        stackBytes,
        profile,
        timeline,
        console,
        List.of());
  }

  /** Whether the run finished, no byte was lost and every record was right. */
  public boolean isRight() {
    return fault.isEmpty() && lostBytes == 0 && comparison.mismatches() == 0;
  }

  /** Whether it was right and every figure was in time. */
  public boolean holds() {
    return isRight() && figures.stream().noneMatch(FigureTiming::late);
  }

  /** The longest latency, or 0 without figures. */
  public double maxMs() {
    return figures.stream().mapToDouble(FigureTiming::latencyMs).max().orElse(0);
  }
}
