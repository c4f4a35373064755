/** The Labs page: handouts, starter files and the check. Start with {@code LabsPage}. */
package flyspot.app.workbench.pages.labs;
