/**
 * The geometry of a state diagram. Start at {@link Ring}, which places the states and gives each
 * {@link Arrow} its {@link Curve} and the place of its label.
 */
package flyspot.verifier.internal.diagram;
