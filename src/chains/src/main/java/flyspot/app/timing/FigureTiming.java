package flyspot.app.timing;

/**
 * One figure that the firmware answered.
 *
 * @param drawing the name of the drawing that holds it
 * @param id the firmware's number for it
 * @param lastStroke counted from 0
 * @param penUpMs when the pen lifted at the end of that stroke, from switching the tablet on
 * @param latencyMs from then until its record was written
 * @param cycles how many cycles the processor was busy in that time
 * @param late whether the latency is over the budget
 */
public record FigureTiming(
    String drawing,
    int id,
    String label,
    int lastStroke,
    double penUpMs,
    double latencyMs,
    long cycles,
    boolean late) {}
