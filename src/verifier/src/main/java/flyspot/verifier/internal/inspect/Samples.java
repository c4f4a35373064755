package flyspot.verifier.internal.inspect;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.PinRecording;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.PinChoices;
import flyspot.verifier.internal.pins.PinPairing;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Socket;
import flyspot.verifier.internal.proof.Sampling;
import flyspot.verifier.internal.proof.Sampling.Sample;
import flyspot.verifier.internal.spec.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Some inputs of a specification with the outputs that it demands, so that a drawing can be tried
 * without the solution. Passing them proves nothing.
 *
 * <p>As text they are a line with the version, five for the circuit, the clock, the inputs, the
 * outputs and the order of a reference's pins, and then a line for each run from reset. Tabs part
 * the fields, and a clock is its inputs, a colon and its outputs.
 */
public final class Samples {
  private static final String VERSION = "flyspot samples 1";
  private static final List<String> KEYS =
      List.of("circuit", "clocked", "inputs", "outputs", "pins");
  private static final Pattern SOCKET = Pattern.compile("(in|out) ([1-9]\\d?) (.+)");

  private final String circuit;
  private final boolean isClocked;
  private final StateTable signals;
  private final List<Socket> sockets;
  private final List<List<Sample>> runs;

  private Samples(
      String circuit,
      boolean isClocked,
      StateTable signals,
      List<Socket> sockets,
      List<List<Sample>> runs) {
    this.sockets = sockets;
    this.circuit = circuit;
    this.isClocked = isClocked;
    this.signals = signals;
    this.runs = runs;
  }

  /** Refuses a specification whose reference, condition or outputs no proof could use. */
  public static void check(Specification specification, VerifyOptions options) {
    of(specification, options, 1, 0);
  }

  /** At most so many clocks, corner cases first, which all meet the condition. */
  public static Samples of(
      Specification specification, VerifyOptions options, int count, long seed) {
    try {
      Standard standard = Inside.of(specification).make(options, new Deadline(options.timeLimit()));
      return new Samples(
          standard.circuit().orElse(""),
          standard.isClocked() && !standard.signals().skippedChecks().contains("clock"),
          standard.signals(),
          standard.reference().map(Socket::of).orElse(List.of()),
          Sampling.runs(standard, options.moore(), count, seed));
    } catch (LimitReached limit) {
      throw new BadInputException("the reference cannot be sampled: " + limit.getMessage());
    }
  }

  /** Reads what {@link #toText} wrote. The name is for messages. */
  public static Samples parse(String name, String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    if (lines.size() <= KEYS.size() || !lines.get(0).equals(VERSION)) {
      throw damaged(name, 0);
    }
    List<List<String>> heads = new ArrayList<>();
    for (String key : KEYS) {
      List<String> fields = List.of(lines.get(heads.size() + 1).split("\t", -1));
      if (!fields.get(0).equals(key)) {
        throw damaged(name, heads.size() + 1);
      }
      heads.add(fields.subList(1, fields.size()));
    }
    StateTable signals = new StateTable(heads.get(2), heads.get(3), "S0", List.of());
    List<Socket> sockets = new ArrayList<>();
    for (String field : heads.get(4)) {
      Matcher pin = SOCKET.matcher(field);
      if (!pin.matches()) {
        throw damaged(name, KEYS.size());
      }
      sockets.add(
          new Socket(pin.group(3), pin.group(1).equals("in"), Integer.parseInt(pin.group(2))));
    }
    String shape = "[01]{" + heads.get(2).size() + "}:[01xE-]{" + heads.get(3).size() + "}";
    List<List<Sample>> runs = new ArrayList<>();
    for (int line = KEYS.size() + 1; line < lines.size(); line++) {
      List<Sample> run = new ArrayList<>();
      for (String clock : lines.get(line).split("\t", -1)) {
        if (!clock.matches(shape)) {
          throw damaged(name, line);
        }
        int colon = clock.indexOf(':');
        run.add(new Sample(clock.substring(0, colon), clock.substring(colon + 1)));
      }
      runs.add(run);
    }
    return new Samples(
        String.join("", heads.get(0)), heads.get(1).contains("true"), signals, sockets, runs);
  }

  public String toText() {
    List<String> pins =
        sockets.stream()
            .map(s -> (s.isInput() ? "in " : "out ") + s.width() + " " + s.name())
            .toList();
    List<List<String>> heads =
        List.of(
            List.of(circuit), List.of("" + isClocked), signals.inputs(), signals.outputs(), pins);
    StringBuilder text = new StringBuilder(VERSION + "\n");
    for (int i = 0; i < KEYS.size(); i++) {
      text.append(KEYS.get(i));
      heads.get(i).forEach(field -> text.append('\t').append(field.replaceAll("\\s", " ")));
      text.append('\n');
    }
    for (List<Sample> run : runs) {
      text.append(
          run.stream()
              .map(sample -> sample.inputs() + ":" + sample.outputs())
              .collect(Collectors.joining("\t", "", "\n")));
    }
    return text.toString();
  }

  /** The clocks of all runs. */
  public int count() {
    return runs.stream().mapToInt(List::size).sum();
  }

  /** Finds the circuit and its pins as a proof does, and runs it in the builtin engine. */
  public Optional<Counterexample> firstDifference(Drawing drawing, VerifyOptions options) {
    Design design = designOf(drawing, options);
    Pinout pinout =
        PinPairing.pair(
            design, signals, sockets, PinChoices.concerning(signals, options.pins()), isClocked);
    try {
      Deadline deadline = new Deadline(options.timeLimit());
      Bench bench = new Bench(new BuiltinSimulator(pinout.design(), deadline), pinout);
      for (List<Sample> run : runs) {
        List<Clock> rows = Sampling.untilDifferent(bench, run);
        if (!rows.isEmpty()) {
          return Optional.of(PinRecording.counterexample(pinout, CheckKind.TABLE, rows));
        }
      }
      return Optional.empty();
    } catch (LimitReached limit) {
      throw design.fault(String.valueOf(limit.getMessage()));
    }
  }

  /** The name of the circuit that {@link #firstDifference} tries. */
  public String circuitIn(Drawing drawing, VerifyOptions options) {
    return designOf(drawing, options).top().name();
  }

  /** A table without rows that names the inputs and outputs. */
  public StateTable signals() {
    return signals;
  }

  private Design designOf(Drawing drawing, VerifyOptions options) {
    return Inside.of(drawing)
        .design(options.circuit(), Pinout.labelsFor(signals, options.pins()), Optional.of(circuit));
  }

  private static BadInputException damaged(String name, int index) {
    return new BadInputException(
        name, "line " + (index + 1), "these samples are damaged, or from a later Flyspot");
  }
}
