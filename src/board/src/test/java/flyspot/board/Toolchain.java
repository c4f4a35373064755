package flyspot.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.internal.OutputFiles;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Builds small programs for tests with the GNU tools, in a folder of the test's. */
record Toolchain(Path folder) {
  static final Path FIRMWARE = Needs.projectFile("firmware");
  static final Path EXAMPLE = FIRMWARE.resolve("images/example.elf");

  private static final String PROLOGUE =
      """
      EXIT = 0x200000; CYCLES = 0x200004; DATA = 0x200010; END = 0x200012
      ACIA = 0x200021; ACIA_DATA = 0x200023
      TIMER_CONTROL = 0x200030; TIMER_STATUS = 0x200032; TIMER_PERIOD = 0x200034
      SCAN_CONTROL = 0x200040; SCAN_STATUS = 0x200042; SCAN_START = 0x200044; EVENT = 0x200048
      .weak on_scanner, on_serial, on_timer, on_trap
      .long 0x180000, _start
      .org 4 * 27; .long on_scanner, 0, on_serial, on_timer, 0, on_trap
      .org 0x400
      .globl _start
      _start:
      """;

  /** The lines follow the label {@code _start}. Handlers are found by their names. */
  Firmware assemble(String lines) {
    write("program.s", PROLOGUE + lines + "\n");
    cross("as", "-m68000", "--register-prefix-optional", "-o", "program.o", "program.s");
    cross("ld", "-Ttext=0", "-N", "-o", "program.elf", "program.o");
    return Firmware.read(folder.resolve("program.elf"));
  }

  Board board(String lines) {
    return new Board(assemble(lines), BoardSettings.DEFAULT);
  }

  /** Builds C with the project's Makefile, and gives the image that has source lines. */
  Path compile(String source, String flags) {
    write("program/main.c", "#include \"board.h\"\n" + source);
    run("cp", "-Rp", FIRMWARE.resolve("lib"), FIRMWARE.resolve("Makefile"), ".");
    Needs.tool("m68k-linux-gnu-gcc");
    run("make", "program", "program_CFLAGS=" + flags);
    return folder.resolve("build/program.elf");
  }

  String cross(String tool, Object... arguments) {
    return run("m68k-linux-gnu-" + tool, arguments);
  }

  /** Runs a tool that must succeed, and gives its output. */
  String run(String tool, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(Needs.tool(tool).toString()));
    Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
    try {
      Path log = Files.createTempFile(folder, tool, ".log");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      boolean finished = process.waitFor(5, TimeUnit.MINUTES);
      process.destroyForcibly();
      String output = Files.readString(log);
      assertTrue(finished, output);
      assertEquals(0, process.exitValue(), output);
      return output;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  void write(String name, String text) {
    OutputFiles.write(folder.resolve(name), text);
  }
}
