/**
 * The 68000 board. Start at {@link Board}: give it a {@link Firmware} and {@link BoardSettings},
 * run it, and read its {@link Ending} and {@link Result}s. {@link GdbServer} lets a debugger drive
 * it. The workings begin in {@code internal.machine}.
 */
package flyspot.board;
