/** The server and its pages. Its routes are API; its classes are not. */
@SuppressWarnings("module") // The modules named after "to" are built later.
module flyspot.workbench {
  requires transitive flyspot.chains;
  requires com.fasterxml.jackson.databind;
  requires java.desktop;
  requires jdk.httpserver;

  exports flyspot.app.workbench to
      flyspot.app;
}
