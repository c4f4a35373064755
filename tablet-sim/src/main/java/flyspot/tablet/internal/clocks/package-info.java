/**
 * The whole tablet, running. Start at {@link TabletCircuit}, which is the block diagram: it wires
 * the parts together and clocks them.
 */
package flyspot.tablet.internal.clocks;
