package flyspot.verifier.internal.bench;

import flyspot.kernel.BadInputException;
import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Tap;
import flyspot.verifier.internal.symbolic.Bit;
import flyspot.verifier.internal.symbolic.DrawingCompiler;
import flyspot.verifier.internal.symbolic.NotCompilable;
import flyspot.verifier.internal.symbolic.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the moves of {@link Bench} with literals, which gives a drawing's graph for each check. */
public final class CompiledDrawing {
  private final Pinout pinout;
  private final Deadline deadline;
  private final Map<CheckKind, Aig> graphs = new EnumMap<>(CheckKind.class);
  private @Nullable DrawingCompiler compiler;

  public CompiledDrawing(Pinout pinout, Deadline deadline) {
    this.pinout = pinout;
    this.deadline = deadline;
  }

  /**
   * One move as {@link Graphs} lays it out, from the state after the first reset.
   *
   * @throws NotCompilable if the drawing has no graph
   */
  public Aig graph(CheckKind check) {
    return graphs.computeIfAbsent(
        check, unused -> compile(this::start, run -> play(check, run, (aig, inputs) -> inputs)));
  }

  /**
   * The same, where an output is demanded only once it no longer depends on power-on.
   *
   * @param allowed turns any inputs into some that may be applied, since only those can write
   */
  public Aig graphFromFirstWrite(CheckKind check, BiFunction<Aig, int[], int[]> allowed) {
    Aig aig =
        compiled(
            () -> compiler().compileFromAnyState(this::start, run -> play(check, run, allowed)));
    int[] both = aig.outputs();
    int[] known = Arrays.copyOfRange(both, both.length / 2, both.length);
    int[] outputs = Arrays.copyOf(both, known.length);
    return Graphs.demandingOnly(
        aig,
        outputs,
        i -> aig.and(Graphs.levelOf(known, i).value(), Graphs.levelOf(known, i).undefined()));
  }

  /** The drawing after the first reset, with its RAMs kept whole. Move it with {@link #move}. */
  public DrawingCompiler.Machine withWholeRams() {
    return compiled(() -> DrawingCompiler.withWholeRams(pinout.design(), this::start, deadline));
  }

  /** One clock from power-on, with the reset as the last input and outputs demanded during it. */
  public Aig fromPowerOn() {
    return compile(
        this::rest,
        run -> {
          setInputs(run, run.aig().addInputs(pinout.inputs().size()));
          pinout.reset().ifPresent(pin -> set(run, pin, run.aig().addInput()));
          addOutputs(run.aig(), read(run), Aig.TRUE);
          pulse(run);
        });
  }

  private Aig compile(Consumer<Run> start, Consumer<Run> step) {
    return compiled(() -> compiler().compile(start, step));
  }

  private DrawingCompiler compiler() {
    if (compiler == null) {
      compiler = new DrawingCompiler(pinout.design(), deadline);
    }
    return compiler;
  }

  private <T> T compiled(Supplier<T> task) {
    try {
      return task.get();
    } catch (LimitReached | NotCompilable | BadInputException e) {
      deadline.check();
      // A part that the builtin engine refuses may still run in Logisim.
      if (e instanceof BadInputException refusal) {
        throw new NotCompilable(Finding.of(refusal));
      }
      Object reason =
          e instanceof NotCompilable obstacle ? obstacle.reason() : String.valueOf(e.getMessage());
      throw new NotCompilable(pinout.design().file().name(), ": ", reason);
    }
  }

  private void rest(Run run) {
    List<Connector> pins = pinout.design().top().inputConnectors();
    long[] values = pinout.restValues();
    for (int pin = 0; pin < values.length; pin++) {
      for (int bit = 0; bit < pins.get(pin).width(); bit++) {
        run.set(pin, bit, (int) (values[pin] >>> bit & 1));
      }
    }
    run.settle();
  }

  private void start(Run run) {
    rest(run);
    if (pinout.reset().isPresent()) {
      setReset(run, Aig.TRUE);
      run.settle();
      pulse(run);
      setReset(run, Aig.FALSE);
      run.settle();
    }
  }

  private void play(CheckKind check, Run run, BiFunction<Aig, int[], int[]> allowed) {
    int[] inputs = allowed.apply(run.aig(), run.aig().addInputs(pinout.inputs().size()));
    int control = check == CheckKind.TABLE ? Aig.FALSE : run.aig().addInput();
    addOutputs(run.aig(), move(check, run, inputs, control), cared(check, control));
  }

  /** Whether the outputs of a move count. */
  public static int cared(CheckKind check, int control) {
    return check == CheckKind.RESET ? Aig.not(control) : Aig.TRUE;
  }

  /** Makes one move, and returns the levels of the outputs. */
  public List<Bit> move(CheckKind check, Run run, int[] inputs, int control) {
    setInputs(run, inputs);
    setReset(run, check == CheckKind.RESET ? control : Aig.FALSE);
    List<Bit> outputs = read(run);
    if (check == CheckKind.CLOCK) {
      setClock(run, run.aig().xor(run.clocks(), control));
    } else {

      pulse(run);
      setReset(run, Aig.FALSE);
      run.settle();
    }
    return outputs;
  }

  private static void addOutputs(Aig aig, List<Bit> levels, int cared) {
    levels.forEach(level -> Graphs.addDemand(aig, level, cared));
    aig.addOutput(Aig.TRUE);
  }

  private List<Bit> read(Run run) {
    List<Bit> levels = new ArrayList<>();
    run.settle();
    Aig aig = run.aig();
    List<Connector> all = pinout.design().top().outputConnectors();
    for (Tap tap : pinout.outputs()) {
      Bit level = run.output(Bench.bitsBefore(all, tap.index()) + tap.bit());
      int flips = tap.inverted() ? Aig.not(level.undefined()) : Aig.FALSE;
      levels.add(new Bit(aig.xor(level.value(), flips), level.undefined()));
    }
    return levels;
  }

  private void setInputs(Run run, int[] literals) {
    List<Tap> taps = pinout.inputs();
    BitSet alone = pinout.pokedAlone();
    IntStream.range(0, literals.length)
        .filter(i -> !alone.get(i))
        .forEach(i -> set(run, taps.get(i), literals[i]));
    for (int i : alone.stream().toArray()) {
      run.settle();
      set(run, taps.get(i), literals[i]);
    }
    if (!alone.isEmpty()) {
      run.settle();
    }
  }

  private void pulse(Run run) {
    setClock(run, Aig.TRUE);
    setClock(run, Aig.FALSE);
  }

  private void setClock(Run run, int level) {
    pinout.clock().ifPresent(pin -> set(run, pin, level));
    run.setClocks(level);
    run.settle();
  }

  private void setReset(Run run, int active) {
    pinout.reset().ifPresent(pin -> set(run, pin, active));
  }

  private static void set(Run run, Tap tap, int literal) {
    run.set(tap.index(), tap.bit(), literal ^ Aig.constant(tap.inverted()));
  }
}
