/**
 * The chip without its instructions. Read {@link Registers}, {@link BusUnit} and {@link Core} in
 * that order: each extends the one before, up to the steps that an instruction is made of. {@link
 * Exceptions} enters the handlers.
 */
package flyspot.m68k.internal.core;
