package flyspot.app.cli.circuit;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.verifier.Export;
import flyspot.verifier.Specification;
import flyspot.verifier.VerifyOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot export}. */
@Command(
    description = "Write a drawing or a state table as Verilog or AIGER.",
    footer = {
      "",
      "Example:",
      "  flyspot export circuits/front-end.circ --out front_end.v",
      "  flyspot export circuits/extremal.kiss2 --out table.aig"
    })
public final class ExportCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A drawing, a Verilog file or a KISS2 table; for AIGER also front-end.")
  private Path file;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write Verilog (.v) or binary AIGER (.aig). Without it the Verilog is printed.")
  private @Nullable Path out;

  @Option(
      names = "--circuit",
      paramLabel = "NAME",
      description = "The circuit to write (default: the main one).")
  private @Nullable String circuit;

  @Mixin private LibraryOption libraries;

  @Override
  protected int run() {
    boolean asAiger = out != null && DiagramCommand.hasExtension(out, ".aig");
    if (out != null && !asAiger && !DiagramCommand.hasExtension(out, ".v")) {
      throw new BadInputException(out.toString(), "--out must end in .v or .aig");
    }
    Specification source = libraries.specification(file);
    if (out == null) {
      String text = verilog(source);
      report(Json.fields("format", "verilog", "text", text, "files", List.of()), text);
    } else {
      OutputFiles.write(
          out, asAiger ? aiger(source) : verilog(source).getBytes(StandardCharsets.UTF_8));
      report(
          Json.fields("format", asAiger ? "aiger" : "verilog", "files", List.of(out.toString())),
          "wrote " + out);
    }
    return DONE;
  }

  private String verilog(Specification source) {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return source
        .reference()
        .map(drawing -> Export.verilog(drawing, options()))
        .or(() -> source.table().map(table -> Export.verilog(table, name)))
        .orElseThrow(
            () ->
                new BadInputException(
                    file.toString(), "has no Verilog; export circuits/front-end.circ instead"));
  }

  private byte[] aiger(Specification source) {
    return source
        .reference()
        .map(drawing -> Export.aiger(drawing, options()))
        .or(() -> source.table().map(Export::aiger))
        .orElseGet(Export::aigerOfFrontEnd);
  }

  private VerifyOptions options() {
    return circuit == null ? VerifyOptions.BUILTIN : VerifyOptions.BUILTIN.withCircuit(circuit);
  }
}
