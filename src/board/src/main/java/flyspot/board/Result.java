package flyspot.board;

/**
 * A record of the result port, and when it was written.
 *
 * @param cycle counted from power-on
 * @param busyCycles how many of those cycles the processor was not stopped
 */
public record Result(ResultRecord record, long cycle, long busyCycles) {}
