/** The recognizers of the five papers, with their dictionaries and trainers. */
@SuppressWarnings("module") // The modules named after "to" are built later.
module flyspot.recognizers {
  requires transitive flyspot.kernel;

  exports flyspot.recognizers;
  exports flyspot.recognizers.characters;
  exports flyspot.recognizers.corners;
  exports flyspot.recognizers.figures;
  exports flyspot.recognizers.kanji;
  exports flyspot.recognizers.numerals;
  exports flyspot.recognizers.skeleton;
  exports flyspot.recognizers.corners.internal.pictures to
      flyspot.chains;
  exports flyspot.recognizers.internal.samples to
      flyspot.chains;
  exports flyspot.recognizers.kanji.internal.pictures to
      flyspot.chains;
  exports flyspot.recognizers.numerals.internal.pictures to
      flyspot.app,
      flyspot.chains,
      flyspot.course;
  exports flyspot.recognizers.numerals.internal.tuned to
      flyspot.chains;
  exports flyspot.recognizers.figures.internal.pictures to
      flyspot.app,
      flyspot.chains,
      flyspot.workbench;

  // The kernel reads the resources of these packages.
  opens flyspot.recognizers.characters to
      flyspot.kernel;
  opens flyspot.recognizers.corners to
      flyspot.kernel;
  opens flyspot.recognizers.figures to
      flyspot.kernel;
  opens flyspot.recognizers.kanji to
      flyspot.kernel;
  opens flyspot.recognizers.numerals to
      flyspot.kernel;
}
