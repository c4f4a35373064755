/** Labs, submissions, marking and reports. */
@SuppressWarnings("module") // The module named after "to" is built later.
module flyspot.course {
  requires transitive flyspot.chains;
  requires com.fasterxml.jackson.databind;
  requires org.apache.commons.csv;
  requires org.yaml.snakeyaml;

  exports flyspot.app.labs;
  exports flyspot.app.labs.internal.lab to
      flyspot.workbench;
  exports flyspot.app.labs.internal.upload to
      flyspot.workbench;
}
