/**
 * Which circuit of a file is meant, and which of its pins carries each signal, the clock and the
 * reset. Start at {@code Pinout}. {@code PinFinder} looks labels up, {@code Spelling} knows their
 * forms, and {@code PinPairing} pairs a drawing with a reference drawing.
 */
package flyspot.verifier.internal.pins;
