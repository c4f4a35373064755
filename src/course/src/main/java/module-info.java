/** Labs, submissions, marking and reports. */
module flyspot.course {
  requires transitive flyspot.chains;
  requires com.fasterxml.jackson.databind;

  exports flyspot.app.labs;
}
