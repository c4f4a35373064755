/** The server's side of the kanji and characters page: {@code CharactersPage}. */
package flyspot.app.workbench.pages.characters;
