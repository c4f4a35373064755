package flyspot.app.cli.board;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.board.BoardSettings;
import flyspot.board.Bound;
import flyspot.board.Firmware;
import flyspot.board.MemoryMap;
import flyspot.board.Profile;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot bound}. */
@Command(
    name = "bound",
    description = "Work out the most cycles and stack that a function can take, for any input.",
    footer = "%nExample: flyspot bound firmware/images/example.elf --function count_primes")
public final class BoundCommand extends BaseCommand {
  @Parameters(paramLabel = "ELF", description = "The program. The copy in build/ has source lines.")
  private Path file;

  @Option(names = "--function", paramLabel = "NAME", description = "The function (default: main).")
  private String function = "main";

  @Mixin private BoardOptions boardOptions;

  @Option(names = "--tables", paramLabel = "FILE", description = "Put this file in ROM at 0x20000.")
  private @Nullable Path tables;

  @Option(
      names = "--flame",
      converter = Output.class,
      paramLabel = "FILE.svg",
      description = "Draw the worst path as a flame graph.")
  private @Nullable Path flame;

  @Override
  protected int run() {
    Firmware firmware = Firmware.read(file);
    if (tables != null) {
      firmware = firmware.withTables(InputFiles.bytes(tables, MemoryMap.ROM_END));
    }
    BoardSettings settings = boardOptions.settings();
    Bound bound = Bound.of(firmware, settings, function);
    Map<String, Object> fields =
        Json.fields(
            "function",
            function,
            "cycles",
            null,
            "stack_bytes",
            null,
            "worst_path",
            List.of(),
            "unbounded",
            bound.obstacles());
    if (bound.worstPath().isEmpty()) {
      report(fields, function + " has no bound:\n  " + String.join("\n  ", bound.obstacles()));
      return CHECK_FAILED;
    }
    Profile path = bound.worstPath().orElseThrow();
    if (flame != null) {
      OutputFiles.write(flame, path.flameGraph());
    }
    fields.put("cycles", path.totalCycles());
    fields.put("stack_bytes", bound.stackBytes().orElseThrow());
    fields.put("worst_path", path.functions());
    report(
        fields,
        ProfileTable.of(path, "worst path", "times")
            + Text.format(
                "\n%s takes at most %,d cycles, %.3f ms at %s, and %,d bytes of stack, without interrupts",
                function,
                path.totalCycles(),
                1000.0 * path.totalCycles() / settings.clock().hertz(),
                settings.clock(),
                bound.stackBytes().orElseThrow()));
    return DONE;
  }
}
