package flyspot.verifier;

import flyspot.kernel.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How a drawing is run. Start from {@link #DEFAULT}.
 *
 * @param logisimJar the jar to use in place of {@code FLYSPOT_LOGISIM} and the installed ones
 * @param circuit the circuit under test; without it, the one that has the pins
 * @param pins the drawing's label for each signal that is named otherwise in the table, and the
 *     value of each spare input that is not to keep its saved one
 * @param moore whether the outputs are due one clock later than in the table
 * @param maxStates past this many pairs of states the verdict is undecided
 * @param timeLimit the last stop, which unlike the other limits depends on the machine; an
 *     interrupt has the same effect
 * @param maxWork past this much simulation the verdict is undecided; a unit is about one bit of one
 *     part, each time that the circuit settles
 */
public record VerifyOptions(
    Engine engine,
    Optional<Path> logisimJar,
    Optional<String> circuit,
    Map<String, String> pins,
    boolean moore,
    int maxStates,
    Duration timeLimit,
    Protocol protocol,
    long maxWork) {
  private static final long DEFAULT_WORK = 2_000_000_000L;

  public static final VerifyOptions DEFAULT =
      new VerifyOptions(
          Engine.AUTO,
          Optional.empty(),
          Optional.empty(),
          Map.of(),
          false,
          500_000,
          Duration.ofMinutes(2));

  /** The defaults with the builtin engine. */
  public static final VerifyOptions BUILTIN = DEFAULT.withEngine(Engine.BUILTIN);

  public VerifyOptions {
    pins = Map.copyOf(pins);
    if (maxStates < 1 || maxWork < 1 || timeLimit.isNegative() || timeLimit.isZero()) {
      throw new BadInputException("the limits of states, work and time must be above 0");
    }
  }

  /** With all checks, and the default limit of work. */
  public VerifyOptions(
      Engine engine,
      Optional<Path> logisimJar,
      Optional<String> circuit,
      Map<String, String> pins,
      boolean moore,
      int maxStates,
      Duration timeLimit) {
    this(
        engine,
        logisimJar,
        circuit,
        pins,
        moore,
        maxStates,
        timeLimit,
        Protocol.FULL,
        DEFAULT_WORK);
  }

  public VerifyOptions withEngine(Engine chosen) {
    return new VerifyOptions(
        chosen, logisimJar, circuit, pins, moore, maxStates, timeLimit, protocol, maxWork);
  }

  public VerifyOptions withLogisimJar(Path jar) {
    return new VerifyOptions(
        engine, Optional.of(jar), circuit, pins, moore, maxStates, timeLimit, protocol, maxWork);
  }

  public VerifyOptions withCircuit(String name) {
    return new VerifyOptions(
        engine,
        logisimJar,
        Optional.of(name),
        pins,
        moore,
        maxStates,
        timeLimit,
        protocol,
        maxWork);
  }

  /**
   * The label may name one bit of a bus, as in {@code cells[1]}. With the label of a spare input
   * and a number, that input is held at the number.
   */
  public VerifyOptions withPin(String signal, String label) {
    Map<String, String> more = new HashMap<>(pins);
    more.put(signal, label);
    return new VerifyOptions(
        engine, logisimJar, circuit, more, moore, maxStates, timeLimit, protocol, maxWork);
  }

  public VerifyOptions withMoore(boolean later) {
    return new VerifyOptions(
        engine, logisimJar, circuit, pins, later, maxStates, timeLimit, protocol, maxWork);
  }

  public VerifyOptions withLimits(int states, Duration time) {
    return new VerifyOptions(
        engine, logisimJar, circuit, pins, moore, states, time, protocol, maxWork);
  }

  public VerifyOptions withProtocol(Protocol chosen) {
    return new VerifyOptions(
        engine, logisimJar, circuit, pins, moore, maxStates, timeLimit, chosen, maxWork);
  }

  public VerifyOptions withMaxWork(long units) {
    return new VerifyOptions(
        engine, logisimJar, circuit, pins, moore, maxStates, timeLimit, protocol, units);
  }
}
