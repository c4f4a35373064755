/** Ink files, the tablet, its serial reports and their decoder. */
module flyspot.tablet {
  requires transitive flyspot.kernel;
  requires com.fasterxml.jackson.core;
  requires java.desktop;

  exports flyspot.tablet;
  exports flyspot.tablet.files;
}
