/**
 * Finds the most cycles and stack that a function can take, by <i>abstract execution</i>: it runs
 * the machine code on sets of values, takes both ways at a branch that they leave open, and merges
 * the ways where they meet again, keeping the larger count. Loops are run round by round. Start at
 * {@link Analysis}; {@link Effects} has the instructions, and {@link Times} asks the processor.
 */
package flyspot.board.internal.bound;
