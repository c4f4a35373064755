/**
 * The board's wiring and its run loop. {@link Machine} joins the parts that the packages beside
 * this one hold, so read it first.
 */
package flyspot.board.internal.machine;
