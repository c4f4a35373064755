/** Picture files, the flying-spot scanner and the two-cell detector. */
@SuppressWarnings("requires-automatic") // TwelveMonkeys names its modules in the manifest only.
module flyspot.scanner {
  requires transitive flyspot.kernel;
  requires com.twelvemonkeys.imageio.core;
  requires java.desktop;

  exports flyspot.scanner;
  exports flyspot.scanner.picture;
}
