/** The server and its pages. Its routes are API; its classes are not. */
@SuppressWarnings("module") // The modules named after "to" are built later.
module flyspot.workbench {
  requires transitive flyspot.chains;
  requires flyspot.course;
  requires com.fasterxml.jackson.databind;
  requires java.desktop;
  requires jdk.httpserver;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;

  exports flyspot.app.workbench to
      flyspot.app;
}
