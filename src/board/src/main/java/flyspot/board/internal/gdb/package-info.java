/**
 * GDB's remote protocol. Start at {@link GdbSession}, which answers the requests that {@link
 * GdbPackets} frames. {@link GdbTarget} gives registers and memory, and {@link Breakpoints} stops
 * the run.
 */
package flyspot.board.internal.gdb;
