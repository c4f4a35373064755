/** Proves Logisim drawings equal to state tables. */
@SuppressWarnings("requires-automatic")
module flyspot.verifier {
  requires transitive flyspot.kernel;
  requires java.desktop;
  requires java.logging;
  requires logicng;
  requires org.objectweb.asm;

  exports flyspot.verifier;
}
