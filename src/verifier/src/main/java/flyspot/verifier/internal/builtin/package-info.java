/**
 * The engine that needs no Logisim. Start at {@link BuiltinSimulator}. {@link NetlistBuilder}
 * flattens a design to single bits, {@link Signals} moves their levels through time, and {@link
 * Parts} lists the parts whose behaviour it knows.
 */
package flyspot.verifier.internal.builtin;
