/**
 * Circuits as and-inverter graphs: two-input AND gates, inverters and one-bit latches, and nothing
 * else. Start at {@link flyspot.verifier.internal.aig.Aig}; {@code Words} builds arithmetic on it,
 * and {@code CompiledAig} runs it as bytecode.
 */
package flyspot.verifier.internal.aig;
