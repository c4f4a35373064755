/**
 * Finds the rows and characters of a photographed page. Start at {@link PageCutter}; each character
 * of the {@link Page} then goes to a reader. {@link PageScore} compares readings with the truth.
 */
package flyspot.app.pages;
