package flyspot.verifier.internal.bench;

/**
 * One move of a check.
 *
 * @param inputs a 0 or 1 for each input signal
 * @param control raises the reset in the reset check, and flips the clock in the clock check
 */
public record Move(String inputs, boolean control) {}
