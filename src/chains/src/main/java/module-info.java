/** From device to recognizer: reading, scoring, training and timing. */
@SuppressWarnings("module") // The modules named after "to" are built later.
module flyspot.chains {
  requires transitive flyspot.board;
  requires transitive flyspot.recognizers;
  requires transitive flyspot.verifier;
  requires com.samskivert.jmustache;
  requires java.desktop;
  requires org.apache.commons.csv;

  exports flyspot.app.characters;
  exports flyspot.app.circuit;
  exports flyspot.app.eval;
  exports flyspot.app.figures;
  exports flyspot.app.figures.export;
  exports flyspot.app.figures.sketch;
  exports flyspot.app.figures.train;
  exports flyspot.app.kanji;
  exports flyspot.app.numerals;
  exports flyspot.app.pages;
  exports flyspot.app.timing;
  exports flyspot.app.internal.csv to
      flyspot.course;
  exports flyspot.app.internal.chart to
      flyspot.app;
  exports flyspot.app.internal.papers to
      flyspot.app;
  exports flyspot.app.internal.html to
      flyspot.app,
      flyspot.course,
      flyspot.workbench;
  exports flyspot.app.figures.internal.sketching to
      flyspot.app,
      flyspot.course;
  exports flyspot.app.figures.internal.text to
      flyspot.app,
      flyspot.workbench;
  exports flyspot.app.eval.internal.parallel to
      flyspot.app,
      flyspot.course;
  exports flyspot.app.kanji.internal.scanning to
      flyspot.app,
      flyspot.workbench;
  exports flyspot.app.numerals.internal.firmware to
      flyspot.app,
      flyspot.workbench;
  exports flyspot.app.timing.internal.replay to
      flyspot.workbench;

  // The kernel reads the resources of these packages.
  opens flyspot.app.circuit to
      flyspot.kernel;
  opens flyspot.app.numerals to
      flyspot.kernel;
}
