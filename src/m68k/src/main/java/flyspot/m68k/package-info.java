/**
 * A Motorola 68000, exact to the bus cycle. Start at {@link Cpu}: it runs in {@link Memory} and
 * reaches all else through a {@link Bus}. Three kinds of observer watch it, and {@link
 * Disassembler} lists its code. The workings begin in {@code internal.core}.
 */
package flyspot.m68k;
