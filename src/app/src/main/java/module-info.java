/** The command line. A program that requires this module gets the whole API. */
module flyspot.app {
  requires transitive flyspot.chains;
  requires transitive flyspot.course;
  requires com.fasterxml.jackson.databind;
  requires flyspot.workbench;
  requires info.picocli;
  requires java.desktop;
  requires org.apache.commons.io;
}
