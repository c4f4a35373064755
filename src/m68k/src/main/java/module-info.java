/** The 68000 behind a bus interface, and its disassembler. */
module flyspot.m68k {
  requires static org.jspecify;

  exports flyspot.m68k;
}
