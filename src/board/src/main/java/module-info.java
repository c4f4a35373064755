/** The 68000 board: memory, devices, loaders, profiler and debugger. */
@SuppressWarnings("opens") // The images are resources, with no class beside them.
module flyspot.board {
  requires transitive flyspot.kernel;
  requires transitive flyspot.m68k;
  requires transitive flyspot.scanner;
  requires transitive flyspot.tablet;

  exports flyspot.board;

  // The kernel reads the resources of these packages.
  opens flyspot.board to
      flyspot.kernel;
  opens flyspot.board.images to
      flyspot.kernel;
}
