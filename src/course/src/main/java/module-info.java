/** Labs, submissions, marking and reports. */
module flyspot.course {
  requires transitive flyspot.chains;
  requires com.fasterxml.jackson.databind;
  requires org.apache.commons.csv;

  exports flyspot.app.labs;
}
