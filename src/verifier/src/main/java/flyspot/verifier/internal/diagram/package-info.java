/**
 * The geometry of a state diagram. Start at {@link Plan}, which tries a {@link Ring} and else takes
 * a {@link Grid}. Each gives every {@link Arrow} its line and the place of its {@link Label}.
 */
package flyspot.verifier.internal.diagram;
