package flyspot.recognizers.figures.internal.strokes;

/**
 * Every adjustable number of the recognizer. The table image carries them to the firmware in this
 * order, which {@code struct tolerances} in firmware/figures/tables.h repeats. Lengths are in
 * counts of 0.1 mm, angles in 1/256 turn and shares in 1/256.
 */
public enum Tolerance {
  /** Points nearer than this to the last one are passed over. */
  LEAST_STEP(3),
  /** How far the pen may stray from a line of the sampled stroke, besides 1/256 of its extent. */
  LEAST_STRAY(2),
  /** Nothing smaller is a figure. */
  LEAST_FIGURE(30),

  /** The constant term of the area threshold Sth(l), in square counts. */
  AREA_CONSTANT(10),
  /** The share of l squared in Sth(l). */
  AREA_SHARE(5),
  /** l0, past which Sth(l) grows linearly. */
  AREA_KNEE(800),
  /** The paper's 0.8, in tenths. */
  LEAST_RADIUS_TENTHS(8),
  /** The paper's 6.5, in tenths. */
  MOST_RADIUS_TENTHS(65),
  /** The shorter of two neighbouring pieces of an arc has more than this share of the longer. */
  ARC_PIECE_SHARE(84),
  /** The smaller of two neighbouring radii of an arc has this share of the larger. */
  ARC_RADIUS_SHARE(92),
  /** A piece of an arc would enclose no more than so many twelfths of Sth(l) under its circle. */
  MOST_BULGE_TWELFTHS(35),
  /** An arc takes a stroke's first or last piece if the piece beside it has this share of it. */
  END_PIECE_SHARE(220),
  /** A piece below this share of its stroke's size is a tremor. */
  TREMOR_SHARE(10),
  /** Ends meet across this share of the shorter element. */
  MEETING_SHARE(176),
  /** They always meet across this share of the smaller stroke. */
  LEAST_REACH_SHARE(39),
  /** They never meet across more than this share of it, and a margin. */
  MOST_REACH_SHARE(63),
  /** That margin. */
  REACH_MARGIN(33),
  /** A gap of more than this share of a loop's size may be a side that is still to be drawn. */
  SIDE_GAP_SHARE(48),
  /** It is one if it is within this angle of square to the lines at both its ends. */
  SIDE_GAP_TURN(24),
  /** Two lines that turn less than this are no arc, as R/L is over 6.5, and are one at once. */
  FLAT_TURN(7),
  /** Two lines that turn less than this are one, unless they prove to be part of an arc. */
  STRAIGHT_TURN(19),
  /** Two arcs whose tangents differ by less than this where they meet are one. */
  SMOOTH_TURN(16),
  /** A line up to this share of an arc's radius may be a further chord of that arc. */
  CHORD_SHARE(220),
  /** It may turn so much less than such a chord would. */
  LESS_TURN(17),
  /** Or so much more. */
  MORE_TURN(8),
  /** A side of a loop below this share of the loop's size is left out. */
  SCRAP_SHARE(20),
  /** A line below this share of the loop's size may be the flat end of an arc. */
  ARC_END_SHARE(80),
  /** It then turns less than this from the arc. */
  ARC_END_TURN(43),
  ALPHA(2),
  BETA(1),
  /** The greatest F of a match, in sixteenths. */
  MOST_F_SIXTEENTHS(60),
  /** Reports with the pen up after which waiting elements become connectors. */
  TIME_OUT_REPORTS(300),

  /** An end within this share of the stroke's size may be a hook. */
  HOOK_SHARE(52),
  /** The least turn of a hook. */
  HOOK_TURN(64),
  /** Strokes are joined across this share of the larger one's size. */
  JOINT_SHARE(110),
  /** Ends that meet within this share of the larger size have no hooks. */
  TIP_SHARE(4),
  /** All gaps of a loop together, as a share of its ink. */
  MOST_GAP_SHARE(60),
  /** A loop with less gap than this is finished; others can still be completed. */
  SEALED_GAP_SHARE(4),
  /** A loop with more gap than this may lack a whole part. */
  WIDE_GAP_SHARE(11),
  /** The doubt that each stroke of a loop adds, in 1/256 of unused ink. */
  STROKE_DOUBT(12),
  /** The further doubt for a stroke that is not drawn right after another of the loop. */
  LATE_DOUBT(30),
  /** A loop that matches better than this ends the search. */
  SURE_COST(1100),
  /** The cost of each 1/256 of gap. */
  GAP_COST(8),
  /** A gap that touches no more samples than this is bridged by the lines beside it. */
  MOST_BRIDGED(5),
  /** Up to this angle the cost of a wrong direction is its square. */
  KNEE(7),
  /** The share of a figure's bias that counts for the shortlist. */
  SHORTLIST_BIAS_SHARE(64),
  /** The cost of stretching or shrinking the outline by one sample. */
  WARP_COST(30),
  /** The share by which standing askew raises a cost at most, so that it only breaks ties. */
  TIE_SHARE(128),
  /** What is added to a cost before that share is taken. */
  TIE_FLOOR(200),
  /** How many prototypes of one figure the shortlist takes. */
  SHORTLIST_PER_FIGURE(6),
  /** The greatest cost of a match. */
  MOST_COST(1700),
  /** How much worse a completed figure may match than it did before. */
  REVISION_COST(300),
  /** How much a harmonic may exceed the prototype's at no cost. */
  TREMOR_MAGNITUDE(13),
  /** The further bias of a shape that the dictionary gives with "also". */
  ALSO_BIAS(25),
  /** How many prototypes are aligned with a loop. */
  SHORTLIST(16),
  /** A prototype is not listed if it is this much further away than twice the nearest. */
  SHORTLIST_MARGIN(70),
  /** Nor is it a finalist if it costs this much more than one and a half times the best. */
  FINALIST_MARGIN(200),
  /** A loop with more doubt than this is not matched. */
  MOST_DOUBT(190),
  /** How many of those are matched elastically. */
  FINALISTS(3),
  /** A loop below this share of the largest figure's size is a letter. */
  LETTER_SHARE(30),
  /** Below this share it is a letter too, unless it matches well and stands apart from writing. */
  DOUBTFUL_SHARE(60),
  /** The greatest cost of such a good match. */
  MOST_DOUBTFUL_COST(1100),
  /** Nothing larger is a letter. */
  MOST_LETTER(300),
  /**
   * The least area of a loop without gaps, in 1/1024 of its length squared: a box of about 25 to 1.
   */
  LEAST_FULLNESS(8),
  /** A loop may bend inward this much more or less than a prototype at no cost. */
  FREE_DENTS(60),
  /** The cost of each further 1/256 turn. */
  DENT_COST(3),
  /** A loop of one stroke that costs more than this, gaps aside, is a shape of no dictionary. */
  MOST_MISFIT(1200),
  /** What each further stroke adds to that, since strokes seldom meet cleanly. */
  JOINT_MISFIT(200),

  /** What each report adds to the allowance, in thousands of cycles like the next five. */
  INCOME(64),
  /** The most that can be saved up. This bounds the latency. */
  MOST_ALLOWANCE(3600),
  /** What extra work must leave, so that a plain figure after it can be read. */
  RESERVE(1500),
  /** The most for one piece of extra work. */
  MOST_EXTRA(1800),
  /** The most for joining two strokes. */
  MOST_FOR_PAIR(200),
  /** The most for one loop search. */
  MOST_FOR_SEARCH(400),
  /** The look-ahead starts when the pen is so many reports from closing a loop. */
  LEAD_REPORTS(10),
  /** The pen may stray from the foreseen way by this share of the loop's length. */
  STRAY_SHARE(8),
  /** A foreseen outline stands for the real one if their lengths differ by no more than this. */
  SAME_LENGTH_SHARE(8),
  /** Nor may the sides of their boxes differ by more than this share of the size. */
  SAME_BOX_SHARE(8),
  /**
   * Up to so many times these differences, it is still taken for the same loop, but matched afresh.
   */
  ROUGHLY_SAME_FACTOR(3),
  /** The real loop is matched again if the pen has left this much more gap than foreseen. */
  SAME_GAP_SHARE(4),
  /** A foreseen match is clear if every other figure costs this share more, and a margin. */
  CLEAR_SHARE(64),
  /** That margin. */
  CLEAR_MARGIN(60),
  /** A clear match also costs less than this. */
  MOST_CLEAR_COST(1100);

  public final int value;

  Tolerance(int value) {
    this.value = value;
  }

  /** This share of an amount. */
  public int of(int amount) {
    return (amount * value) >> 8;
  }
}
