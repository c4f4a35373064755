/** The server's side of the circuit page. Start at {@code CircuitPage}. */
package flyspot.app.workbench.pages.circuit;
