/** Ink files, the tablet, its serial reports and their decoder. */
@SuppressWarnings("module") // The modules named after "to" are built later.
module flyspot.tablet {
  requires transitive flyspot.kernel;
  requires com.fasterxml.jackson.core;
  requires java.desktop;
  requires org.apache.commons.csv;

  exports flyspot.tablet;
  exports flyspot.tablet.files;
  exports flyspot.tablet.internal.line to
      flyspot.board,
      flyspot.chains;
}
