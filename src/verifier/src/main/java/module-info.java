/** Proves Logisim drawings equal to state tables. */
@SuppressWarnings({"requires-automatic", "module"}) // The modules named after "to" are built later.
module flyspot.verifier {
  requires transitive flyspot.kernel;
  requires java.desktop;
  requires java.logging;
  requires logicng;
  requires org.objectweb.asm;

  exports flyspot.verifier;
  exports flyspot.verifier.internal.finding to
      flyspot.app,
      flyspot.course,
      flyspot.workbench;
  exports flyspot.verifier.internal.inspect to
      flyspot.app,
      flyspot.course,
      flyspot.workbench;
  exports flyspot.verifier.internal.testbench to
      flyspot.app,
      flyspot.course,
      flyspot.workbench;
  exports flyspot.verifier.internal.schematic to
      flyspot.app,
      flyspot.course,
      flyspot.workbench;
}
