/** The 68000 board: memory, devices, loaders, profiler and debugger. */
// The images are resources, with no class beside them, and the workbench is built later.
@SuppressWarnings({"opens", "module"})
module flyspot.board {
  requires transitive flyspot.kernel;
  requires transitive flyspot.m68k;
  requires transitive flyspot.scanner;
  requires transitive flyspot.tablet;

  exports flyspot.board;
  exports flyspot.board.internal.inspect to
      flyspot.workbench;

  // The kernel reads the resources of these packages.
  opens flyspot.board to
      flyspot.kernel;
  opens flyspot.board.images to
      flyspot.kernel;
}
