/**
 * Mealy machines as tables with don't-cares. Start at {@link StateTable}; {@link Kiss2Reader} reads
 * one from KISS2 text.
 */
package flyspot.kernel.table;
