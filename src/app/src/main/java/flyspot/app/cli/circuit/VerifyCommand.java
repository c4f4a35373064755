package flyspot.app.cli.circuit;

import flyspot.app.circuit.FaultPicture;
import flyspot.app.circuit.VerdictText;
import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Output;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Protocol;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.inspect.Inquiry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot verify}. */
@Command(
    description =
        "Prove a drawing equal to a state table or to another drawing, or show where it differs.",
    footer = {
      "",
      "Example:",
      "  flyspot verify circuits/detector.circ",
      "  flyspot verify circuits/front-end.circ --spec front-end",
      "  flyspot verify adder.circ --spec model.circ",
      "  flyspot verify lab.circ --spec lab.kiss2 --pin rst=start --out fault"
    })
public final class VerifyCommand extends BaseCommand {
  enum PowerOn {
    EXACT,
    FREE
  }

  @Parameters(
      paramLabel = "FILE.circ",
      description = "The drawing, or a Verilog file (.v) if Yosys is installed.")
  private Path file;

  @Option(
      names = "--spec",
      paramLabel = "SPEC",
      description =
          "A KISS2 table, a reference drawing (.circ or .v), or front-end (default: the extremal-point detector's table).")
  private @Nullable Path spec;

  @Option(
      names = "--spec-circuit",
      paramLabel = "NAME",
      description =
          "The reference's circuit (default: the one named by --circuit, else its main one).")
  private @Nullable String specCircuit;

  @Option(
      names = "--when",
      paramLabel = "CONDITION",
      description =
          "Only for inputs that meet this in every clock, such as 'op[6:0] == 3 && !busy'.")
  private @Nullable String when;

  @Option(
      names = "--outputs",
      paramLabel = "NAME",
      split = ",",
      description = "Compare only these outputs, such as sum,flags[1:0].")
  private List<String> outputs = new ArrayList<>();

  @Option(
      names = "--power-on",
      paramLabel = "HOW",
      description =
          "exact (default), or free: with no reset, compare each output from its first write.")
  private PowerOn powerOn = PowerOn.EXACT;

  @Option(
      names = "--moore",
      description = "Expect the outputs one clock later than the table gives them.")
  private boolean moore;

  @Option(
      names = "--protocol",
      paramLabel = "full|basic",
      description = "full (the default) also checks the reset and the clock; basic only the table.")
  private Protocol protocol = Protocol.FULL;

  @Option(
      names = "--max-work",
      paramLabel = "N",
      description = "Give up after this much work (default: ${DEFAULT-VALUE}).")
  private long maxWork = VerifyOptions.DEFAULT.maxWork();

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Give up after this many states (default: ${DEFAULT-VALUE}).")
  private int maxStates = VerifyOptions.DEFAULT.maxStates();

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      paramLabel = "FOLDER",
      description =
          "Write a counterexample there as waveforms, Logisim test vector, trace and picture.")
  private @Nullable Path folder;

  @Option(
      names = "--vcd",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write only the waveforms of a counterexample.")
  private @Nullable Path vcd;

  @Mixin private LibraryOption libraries;
  @Mixin private DrawingOptions drawing;

  private final List<Path> written = new ArrayList<>();
  private List<String> vectorWarnings = List.of();

  @Override
  protected int run() {
    Specification specification = specification().outputs(outputs);
    specification = when == null ? specification : specification.when(when);
    specification = powerOn == PowerOn.FREE ? specification.withFreePowerOn() : specification;
    VerifyOptions options =
        drawing.options().withMoore(moore).withProtocol(protocol).withMaxWork(maxWork);
    Inquiry inquiry =
        new Inquiry(
            libraries.drawing(file),
            specification,
            options.withLimits(maxStates, options.timeLimit()));
    Verification result = inquiry.verification();
    result.counterexample().ifPresent(this::save);
    Map<String, Object> fields =
        new LinkedHashMap<>(VerifyReport.fields(result, written, vectorWarnings));
    fields.put("when", Objects.requireNonNullElse(when, ""));
    report(
        fields,
        VerdictText.of(result, inquiry.expectsOtherEdge())
            + VerifyReport.files(result, written)
            + VerifyReport.warnings(vectorWarnings));
    return result.verdict() == Verdict.EQUIVALENT ? DONE : CHECK_FAILED;
  }

  private Specification specification() {
    Specification given =
        spec == null
            ? Specification.of(StateTable.extremalDetector())
            : libraries.specification(spec);
    if (specCircuit == null) {
      return given;
    }
    return Specification.of(
        given
            .reference()
            .orElseThrow(() -> new BadInputException("--spec-circuit needs a drawing as --spec")),
        specCircuit);
  }

  private void save(Counterexample counterexample) {
    if (vcd != null) {
      write(vcd, counterexample.toVcd());
    }
    if (folder != null) {
      Path picture = folder.resolve("counterexample.svg");
      write(folder.resolve("counterexample.vcd"), counterexample.toVcd());
      write(folder.resolve("counterexample.txt"), counterexample.toTestVector());
      vectorWarnings = counterexample.vectorWarnings();
      write(folder.resolve("counterexample.tsv"), counterexample.trace().toTsv());
      FaultPicture.of(counterexample).ifPresent(found -> write(picture, found.svg()));
    }
  }

  private void write(Path path, String text) {
    OutputFiles.write(path, text);
    written.add(path);
  }
}
