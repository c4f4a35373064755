/**
 * How a drawing is timed. Start at {@link Bench}, which wires the tablet to a board and runs it.
 * {@link Answers} turns the board's records into latencies, and {@link ClockSearch} finds the
 * slowest clock that holds the budget.
 */
package flyspot.app.timing.internal.bench;
