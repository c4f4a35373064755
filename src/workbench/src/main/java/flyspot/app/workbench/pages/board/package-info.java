/** The Board page: a program on the 68000, at any moment of its run. */
package flyspot.app.workbench.pages.board;
