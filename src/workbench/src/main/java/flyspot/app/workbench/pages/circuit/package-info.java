/**
 * The server's side of the circuit page. {@code Inspections} checks, draws and probes any drawing;
 * {@code CircuitPage} has the samples, and reads digits with a detector.
 */
package flyspot.app.workbench.pages.circuit;
