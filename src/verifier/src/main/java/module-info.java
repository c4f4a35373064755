/** Proves Logisim drawings equal to state tables. */
module flyspot.verifier {
  requires transitive flyspot.kernel;
  requires java.desktop;
  requires java.logging;

  exports flyspot.verifier;
}
