/**
 * Turns Verilog into a drawing of plain gates and flip-flops, so that everything which takes a
 * drawing takes a module too. Start at {@link flyspot.verifier.internal.yosys.VerilogImport}.
 */
package flyspot.verifier.internal.yosys;
