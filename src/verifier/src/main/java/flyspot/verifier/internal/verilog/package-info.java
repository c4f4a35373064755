/**
 * Writes drawings and tables as Verilog for people to read: a module for each circuit, a statement
 * for each part, and the drawing's own labels for names. Start at {@link
 * flyspot.verifier.internal.verilog.DrawingVerilog}.
 */
package flyspot.verifier.internal.verilog;
