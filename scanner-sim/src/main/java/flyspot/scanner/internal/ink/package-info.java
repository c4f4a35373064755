/**
 * Work on the ink of a paper. Start at {@link InkPieces}, its connected pieces; {@link
 * CharacterRow} groups them into characters, and {@link Pen} measures and widens lines. {@link
 * Marks} finds the pieces of a whole page.
 */
package flyspot.scanner.internal.ink;
