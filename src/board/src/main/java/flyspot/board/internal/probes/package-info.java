/**
 * Watching the processor instruction by instruction. Start at {@link Probe}; {@link Probes}
 * attaches each for its window of cycles only. The trace and the bus waveform are probes.
 */
package flyspot.board.internal.probes;
