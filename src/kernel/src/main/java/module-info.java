/** Simulated time, signals, state tables, and the values that the other modules exchange. */
@SuppressWarnings("module") // The modules named after "to" are built later.
module flyspot.kernel {
  requires java.xml;
  requires static transitive org.jspecify;

  exports flyspot.kernel;
  exports flyspot.kernel.sim;
  exports flyspot.kernel.table;
  exports flyspot.kernel.internal to
      flyspot.app,
      flyspot.board,
      flyspot.chains,
      flyspot.course,
      flyspot.recognizers,
      flyspot.scanner,
      flyspot.tablet,
      flyspot.verifier,
      flyspot.workbench;
}
