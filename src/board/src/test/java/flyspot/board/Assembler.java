package flyspot.board;

import flyspot.testing.Toolchain;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Makes a program of a few lines of assembly, with a vector table and names for the registers. */
public record Assembler(Path folder) {
  private static final String PROLOGUE =
      """
      EXIT = 0x200000; CYCLES = 0x200004; DATA = 0x200010; END = 0x200012
      ACIA = 0x200021; ACIA_DATA = 0x200023
      TIMER_CONTROL = 0x200030; TIMER_STATUS = 0x200032; TIMER_PERIOD = 0x200034
      SCAN_CONTROL = 0x200040; SCAN_STATUS = 0x200042; SCAN_START = 0x200044; EVENT = 0x200048
      .weak on_bus_error, on_scanner, on_serial, on_timer, on_trap
      .long 0x180000, _start, on_bus_error
      .org 4 * 27; .long on_scanner, 0, on_serial, on_timer, 0, on_trap
      .org 0x400
      .globl _start
      _start:
      """;

  /** The lines follow the label {@code _start}. Handlers are found by their names. */
  public Firmware assemble(String lines) {
    return build(PROLOGUE + lines + "\n");
  }

  /** A whole ROM from the test resources' folder {@code cases}. */
  public Board boardOfCase(String name) {
    try (InputStream in = Assembler.class.getResourceAsStream("cases/" + name)) {
      String source = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return new Board(build(source), BoardSettings.DEFAULT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Firmware build(String source) {
    Toolchain tools = new Toolchain(folder);
    tools.write("program.s", source);
    tools.cross("as", "-m68000", "--register-prefix-optional", "-o", "program.o", "program.s");
    tools.cross("ld", "-Ttext=0", "-N", "-o", "program.elf", "program.o");
    return Firmware.read(folder.resolve("program.elf"));
  }

  public Board board(String lines) {
    return new Board(assemble(lines), BoardSettings.DEFAULT);
  }
}
