/**
 * Simulated time. Start at {@link Clocked}, the two phases of a part; {@link Simulation} runs parts
 * on their clocks, and {@link VcdWriter} records their {@link Signal}s.
 */
package flyspot.kernel.sim;
