/** The server's side of the scanner page. Start at {@code ScannerPage}. */
package flyspot.app.workbench.pages.scanner;
