/**
 * Logisim's parts, each in one file with its attributes, ports, shape and behaviour. {@link Parts}
 * lists them, and {@link Part} says what a file holds; {@code Pla} is a short example. What differs
 * between the releases and forks of Logisim ends here.
 */
package flyspot.verifier.internal.parts;
