package flyspot.recognizers.kanji.internal.tuned;

/** The ways in which a fitted form differs from a pattern. Each is 0 or more. */
public enum Term {
  /** The distance of the preselection. */
  MESH,
  /** How unlikely it is that a hand bends the form so. */
  STRAIN,
  /** The share of the strokes that found no ink. */
  MISSING,
  /** How far the ink's direction departs from that of its strokes. */
  ASKEW,
  /** How far the strokes account for more or less ink than their length. */
  IMBALANCE,
  /** The cells of skeleton that are far from every stroke. */
  STRAY_CELLS,
  /** The branches of the skeleton without a stroke; a short one counts nearly as a long one. */
  STRAY_BRANCHES,
  /** The strokes that claim ink of separate islands, as the top of 二 does on 三. */
  BRIDGES,
  /** The ends of the skeleton where no stroke ends or bends. */
  STRAY_ENDS,
  /** The ends of strokes where the skeleton has no feature point. */
  LOST_ENDS,
  /** The junctions of the skeleton where no two strokes meet. */
  STRAY_JUNCTIONS,
  /** The crossings that the fit made or undid. */
  CROSSINGS,
  /** The logarithm of the number of pen lines, since more lines can be bent onto more patterns. */
  LINES,
  /** 1 for one of the {@code Variants}. */
  VARIANT,
  /** See {@code Proportions}. */
  REVERSAL
}
