package flyspot.recognizers.figures.internal.strokes;

/**
 * The units of work that are paid from the {@link Allowance}, each with the most cycles that it
 * takes on the 68000. The table image carries the prices to the firmware in this order, which
 * {@code struct prices} in firmware/figures/tables.h repeats.
 */
public enum Work {
  /** A stroke is measured and filed. */
  STROKE(6000),
  /** The box of a waiting stroke or a figure is compared with another. */
  ITEM(900),
  /** A search for the nearest place on a line begins. */
  SCAN(1100),
  /** A side of a line, or an entry of a list, is passed over. */
  SIDE(170),
  /** A perpendicular is dropped on a side. */
  FOOT(1150),
  /** A vertex takes a little arithmetic. */
  VERTEX(400),
  /** A vertex takes a length or a projection. */
  POINT(800),
  /** The turn at a vertex is measured. */
  TURN(1600),
  /** The ends of two strokes are tried against each other. */
  PAIR(9000),
  /** A joint is compared, listed or moved. */
  JOINT(450),
  /** The loop search follows a joint. */
  EXIT(800),
  /** A leg of a closed loop is judged and ranked. */
  LEG(2000),
  /** A side of an outline is sampled. */
  RING_SIDE(3600),
  /** A harmonic is summed, with its share of the ring's other work. */
  HARMONIC(4600),
  /** A prototype's harmonics are compared. */
  PROTOTYPE(650),
  /** A prototype is put in its place in a ranking. */
  ADMISSION(2800),
  /** A prototype is held against the ring at one start. */
  ALIGNMENT(4000),
  /** A finalist is matched elastically. */
  WARP(42_000),
  /** A figure is stored and its record written. */
  FIGURE(30_000),
  /** A part of a stroke is added to a figure. */
  PART(3000),
  /** A figure is taken off the page. */
  REMOVAL(9000),
  /** A straight piece is tested for an arc and becomes an element. */
  PIECE(18_000),
  /** The ends of two elements are tested for meeting. */
  MEETING(3400),
  /** A set of elements is cut out and its open ends counted. */
  TRY(1800),
  /** An element is traced. */
  TRACE(8000);

  /** In cycles; at most 65,535. */
  public final int price;

  Work(int price) {
    this.price = price;
  }
}
