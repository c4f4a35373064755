/** Picture files, the flying-spot scanner and the two-cell detector. */
// TwelveMonkeys names its modules in the manifest only. Those named after "to" are built later.
@SuppressWarnings({"requires-automatic", "module"})
module flyspot.scanner {
  requires transitive flyspot.kernel;
  requires com.twelvemonkeys.imageio.core;
  requires java.desktop;

  exports flyspot.scanner;
  exports flyspot.scanner.picture;
  exports flyspot.scanner.internal.ink to
      flyspot.chains;
  exports flyspot.scanner.internal.png to
      flyspot.chains;
}
