/** The 68000 behind a bus interface, and its disassembler. */
@SuppressWarnings("module") // The module named after "to" is built later.
module flyspot.m68k {
  requires static org.jspecify;

  exports flyspot.m68k;
  exports flyspot.m68k.internal.instructions to
      flyspot.board;
}
